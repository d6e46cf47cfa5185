#include "nipwave/tomography/boundaries.hpp"

#include <map>

#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/smoothing.hpp"

namespace nipwave::tomography {
namespace {

/// The median point of each stretch of x that has any, less those that stand off their neighbours.
std::vector<Point> medianPoints(std::span<const Point> points, double step, double tolerance) {
  std::map<long, std::pair<std::vector<double>, std::vector<double>>> bins;
  for (const Point point : points) {
    auto& [x, z] = bins[std::lround(point.x / step)];
    x.push_back(point.x);
    z.push_back(point.z);
  }
  std::vector<Point> medians, kept;
  medians.reserve(bins.size());
  for (const auto& [bin, members] : bins) medians.push_back({median(members.first), median(members.second)});
  constexpr std::ptrdiff_t neighbours = 7;
  for (std::ptrdiff_t i = 0; i < std::ssize(medians); ++i) {
    const std::ptrdiff_t first =
        std::max<std::ptrdiff_t>(std::min(i - neighbours / 2, std::ssize(medians) - neighbours), 0);
    std::vector<double> depths;
    for (auto k = first; k < std::min(first + neighbours, std::ssize(medians)); ++k) depths.push_back(medians[k].z);
    if (std::abs(medians[i].z - median(depths)) <= tolerance + 3 * robustDeviation(depths)) kept.push_back(medians[i]);
  }
  return kept;
}

std::optional<Interface> migratedHorizon(const ReflectionTracer& tracer, const Horizon& horizon, double v0) {
  const NodeGrid& grid = *tracer.model().grid;
  std::vector<Point> ends;
  for (const Pick& pick : horizon.picks) {
    const auto facet = pick.enabled ? tracer.migrated(pick, v0) : std::nullopt;
    if (facet && grid.x.range().contains(facet->position.x)) ends.push_back(facet->position);
  }
  const double step = grid.x.step() / 2;
  const std::vector<Point> points = medianPoints(ends, step, grid.z.step() / 8);
  constexpr size_t fewestPoints = 4;
  if (points.size() < fewestPoints) return std::nullopt;

  const Sampling axis = Sampling::covering({points.front().x, points.back().x}, step);
  std::vector<double> x(axis.count());
  std::vector<float> z(axis.count());
  std::vector<Interval> gaps;
  for (int i = 0; i < axis.count(); ++i) {
    x[i] = axis.at(i);
    const auto after = std::ranges::lower_bound(points.begin() + 1, points.end() - 1, x[i], {}, &Point::x);
    const Interval span{after[-1].x, after->x};
    z[i] = static_cast<float>(std::lerp(after[-1].z, after->z, (x[i] - span.low) / span.length()));
    if (span.length() > 8 * step && (gaps.empty() || gaps.back() != span)) gaps.push_back(span);
  }
  z = blurred(z, 1);
  return Interface(std::move(x), {z.begin(), z.end()}, {}, std::move(gaps));
}

/// Pushes down whatever would cross the base above it, at the samples of either.
void uncross(VelocityModel& model) {
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    const Interface& base = model.layers[layer].base;
    const Interface& top = layer > 0 ? model.layers[layer - 1].base : Interface();
    const auto crossesAt = [&](double x) { return base.range().contains(x) && base.depthAt(x) < top.depthAt(x); };
    if (std::ranges::none_of(base.x(), crossesAt) && std::ranges::none_of(top.x(), crossesAt)) continue;
    // With the same samples as the top where they overlap, it cannot cross between them.
    std::vector<double> x, z;
    const double apart = model.grid->x.step() / 4;
    std::ranges::copy_if(top.x(), std::back_inserter(x), [&](double at) { return base.range().contains(at); });
    const bool sharesSamples = !x.empty();
    for (const double at : base.x()) {
      if (!sharesSamples || at < top.range().low - apart || at > top.range().high + apart) x.push_back(at);
    }
    if (x.size() < 2) x = base.x();
    std::ranges::sort(x);
    z.reserve(x.size());
    for (const double at : x) z.push_back(std::max(base.depthAt(at), top.depthAt(at)));
    model.layers[layer].base = Interface(std::move(x), std::move(z), {}, base.gaps());
  }
}

}  // namespace

void moveBoundaries(VelocityModel& model, std::span<const Horizon> horizons, double v0) {
  if (horizons.empty()) return;
  const ReflectionTracer tracer(model);
  for (Layer& layer : model.layers) {
    const auto horizon = std::ranges::find(horizons, layer.name, &Horizon::name);
    if (horizon == horizons.end()) continue;
    if (auto base = migratedHorizon(tracer, *horizon, v0)) layer.base = std::move(*base);
  }
  uncross(model);
}

bool addBoundary(VelocityModel& model, const Horizon& horizon, double v0) {
  const auto base = migratedHorizon(ReflectionTracer(model), horizon, v0);
  if (!base) return false;
  std::vector<double> layers(base->x().size());
  for (size_t i = 0; i < layers.size(); ++i) layers[i] = model.layerAt(base->x()[i], base->z()[i]);
  const auto layer = static_cast<int>(median(std::move(layers)));
  model.layers.insert(model.layers.begin() + layer, {model.layers[layer].law, *base, horizon.name});
  if (layer < model.layersAboveGrid) ++model.layersAboveGrid;
  uncross(model);
  return true;
}

}  // namespace nipwave::tomography
