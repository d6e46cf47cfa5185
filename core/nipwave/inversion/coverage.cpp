#include "nipwave/inversion/coverage.hpp"

#include "nipwave/model/land_surface.hpp"

namespace nipwave {
namespace {

void countRay(Section& counts, const std::vector<Point>& ray, Sampling x, Sampling z) {
  std::pair previous{-1, -1};
  for (size_t i = 1; i < ray.size(); ++i) {
    const Point along = ray[i] - ray[i - 1];
    const int steps = 1 + static_cast<int>(2 * std::hypot(along.x / x.step(), along.z / z.step()));
    for (int step = 0; step <= steps; ++step) {
      const Point point = ray[i - 1] + (1.0 * step / steps) * along;
      const std::pair cell{x.nearest(point.x), z.nearest(point.z)};
      const bool inside =
          std::abs(x.at(cell.first) - point.x) <= x.step() / 2 && std::abs(z.at(cell.second) - point.z) <= z.step() / 2;
      if (!inside || cell == previous) continue;
      ++counts(cell.first, cell.second);
      previous = cell;
    }
  }
}

}  // namespace

Section rayCoverage(const Inversion& inversion, Sampling x, Sampling z) {
  Section counts(stationsOn(inversion.ground, x), z, inversion.model.unit, Domain::Depth);
  for (const LayerFit& layer : inversion.layers) {
    for (const PickFit& pick : layer.picks) {
      if (shapesModel(pick.status)) countRay(counts, pick.ray, x, z);
    }
  }
  return counts;
}

}  // namespace nipwave
