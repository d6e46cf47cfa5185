#include "nipwave/tomography/error_bars.hpp"

#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/tomography/appraisal.hpp"

namespace nipwave {
namespace {

/// A grid sampled at `stations` and `z`. `beyond` gives the value at a distance outside it, from that at its edge.
Section resampled(const Section& map, std::vector<Station> stations, const Sampling& z,
                  double (*beyond)(double edge, double distance)) {
  const NodeGrid known{{map.traceCount(), map.spacing(), map.x(0)},
                       map.vertical(),
                       NodeGrid::Interpolation::Linear,
                       {map.values().begin(), map.values().end()}};
  Section grid(std::move(stations), z, map.unit(), Domain::Depth);
  for (int trace = 0; trace < grid.traceCount(); ++trace) {
    for (int sample = 0; sample < z.count(); ++sample) {
      const Point point{grid.x(trace), z.at(sample)};
      const double aside = std::min(std::abs(point.x - known.x.range().clamp(point.x)), std::abs(point.z) + z.step());
      const double distance = std::max(aside, point.z - known.z.last());
      grid(trace, sample) = static_cast<float>(distance > 0 ? beyond(known.at(point), distance) : known.at(point));
    }
  }
  return grid;
}

}  // namespace

Section mapOnGrid(const Section& map, std::vector<Station> stations, const Sampling& z) {
  return resampled(map, std::move(stations), z, [](double /*edge*/, double /*distance*/) { return 0.0; });
}

Section depthDeviationGrid(const Section& sigmaZ, std::vector<Station> stations, const Sampling& z) {
  return resampled(sigmaZ, std::move(stations), z,
                   [](double edge, double distance) { return edge + tomography::uncheckedShare * distance; });
}

Section depthDeviationOf(const VelocityModel& model, const Tomography* tomography, std::vector<Station> stations,
                         const Sampling& z) {
  Section grid = tomography ? depthDeviationGrid(tomography->sigmaZ, std::move(stations), z)
                            : Section(std::move(stations), z, model.unit, Domain::Depth);
  if (tomography && tomography->model() == model) return grid;
  for (int trace = 0; trace < grid.traceCount(); ++trace) {
    const double x = grid.x(trace);
    const VerticalProfile own(model, x), checked(tomography ? tomography->model() : model, x);
    for (int sample = 0; sample < z.count(); ++sample) {
      const double depth = std::max(z.at(sample), model.groundAt(x));
      const double apart = tomography ? checked.depthAt(own.twoWayTime(depth)) - depth
                                      : tomography::uncheckedShare * std::max(depth - model.groundAt(x), z.step());
      grid(trace, sample) = std::hypot(grid(trace, sample), static_cast<float>(apart));
    }
  }
  return grid;
}

}  // namespace nipwave
