#include "nipwave/tomography/boundaries.hpp"

#include <map>

#include "nipwave/base/statistics.hpp"
#include "nipwave/inversion/breaks.hpp"
#include "nipwave/model/velocity_grid.hpp"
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

/// The samples of an interface, block after block.
struct BoundarySamples {
  std::vector<double> x;
  std::vector<double> z;
  std::vector<Interval> gaps;

  /// A smooth curve through `points`, which runs straight on past them to the ends of `axis`.
  void addBlock(std::span<const Point> points, const Sampling& axis) {
    const std::ptrdiff_t last = std::ssize(points) - 1;
    const std::ptrdiff_t baseline = std::min<std::ptrdiff_t>(3, last);
    std::vector<float> depths(axis.count());
    for (int i = 0; i < axis.count(); ++i) {
      const double at = x.emplace_back(axis.at(i));
      const auto next = std::ranges::upper_bound(points, at, {}, &Point::x) - points.begin();
      const Point from = points[next == 0 ? 0 : next > last ? last - baseline : next - 1];
      const Point to = points[next == 0 ? baseline : std::min(next, last)];
      const Interval span{from.x, to.x};
      depths[i] = static_cast<float>(last == 0 ? from.z : std::lerp(from.z, to.z, (at - from.x) / span.length()));
      const bool inGap = next > 0 && next <= last && span.length() > 8 * axis.step();
      if (inGap && (gaps.empty() || gaps.back() != span)) gaps.push_back(span);
    }
    std::ranges::copy(blurred(depths, 1), std::back_inserter(z));
  }
};

/// `faults` are in depth. With `search`, it also breaks wherever its own depths show a fault.
std::optional<Interface> migratedHorizon(const ReflectionTracer& tracer, const Horizon& horizon,
                                         std::span<const Fault> faults, bool search, double v0) {
  const NodeGrid& grid = *tracer.model().grid;
  std::vector<inversion::Nip> nips;
  std::vector<Point> ends;
  for (const Pick& pick : horizon.picks) {
    const auto facet = pick.enabled ? tracer.migrated(pick, v0) : std::nullopt;
    if (!facet || !grid.x.range().contains(facet->position.x)) continue;
    nips.push_back({ends.emplace_back(facet->position), facet->slope});
  }
  const double step = grid.x.step() / 2;
  const auto pointsWithin = [&](Interval block) {
    std::vector<Point> inside;
    std::ranges::copy_if(ends, std::back_inserter(inside), [&](Point end) { return block.contains(end.x); });
    return medianPoints(inside, step, grid.z.step() / 8);
  };
  const std::vector<Point> all = pointsWithin(Interval::all());
  constexpr size_t fewestPoints = 4;
  if (all.size() < fewestPoints) return std::nullopt;

  const Point middle = all[all.size() / 2];
  const auto drawn = [&](const inversion::Nip& one, const inversion::Nip& next) {
    return crossesFault(faults, one.position, next.position);
  };
  const double velocity = tracer.model().velocityAt(middle.x, middle.z - grid.z.step());
  BoundarySamples samples;
  std::vector<Interval> breaks;
  double start = all.front().x;
  for (const Interval fault : inversion::findBreaks(std::move(nips), velocity, search, drawn)) {
    const std::vector<Point> block = pointsWithin({start, fault.low});
    if (block.empty() || fault.low <= start || pointsWithin({fault.high, all.back().x - step}).empty()) continue;
    const int spans = static_cast<int>(std::ceil((fault.low - start) / step));
    samples.addBlock(block, {spans + 1, (fault.low - start) / spans, start});
    start = breaks.emplace_back(Interval{samples.x.back(), fault.high}).high;
  }
  samples.addBlock(breaks.empty() ? all : pointsWithin({start, Interval::infinity}),
                   Sampling::covering({start, all.back().x}, step));
  return Interface(std::move(samples.x), std::move(samples.z), {}, std::move(samples.gaps), std::move(breaks));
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
    for (const Interval fault : base.breaks()) x.insert(x.end(), {fault.low, fault.high});
    std::ranges::sort(x);
    x.erase(std::ranges::unique(x).begin(), x.end());
    z.reserve(x.size());
    for (const double at : x) z.push_back(std::max(base.depthAt(at), top.depthAt(at)));
    model.layers[layer].base = Interface(std::move(x), std::move(z), {}, base.gaps(), base.breaks());
  }
}

}  // namespace

std::vector<Fault> faultsInDepth(std::span<const Fault> faults, const VelocityModel& model) {
  std::vector<Fault> converted(faults.begin(), faults.end());
  for (Fault& fault : converted) {
    for (Point& point : fault.points) point.z = VerticalProfile(model, point.x).depthAt(point.z);
  }
  return converted;
}

void moveBoundaries(VelocityModel& model, std::span<const Horizon> horizons, std::span<const Fault> faults, double v0) {
  if (horizons.empty()) return;
  const ReflectionTracer tracer(model);
  const std::vector<Fault> inDepth = faultsInDepth(faults, model);
  for (Layer& layer : model.layers) {
    const auto horizon = std::ranges::find(horizons, layer.name, &Horizon::name);
    if (horizon == horizons.end()) continue;
    const bool faulted = !layer.base.breaks().empty();
    if (auto base = migratedHorizon(tracer, *horizon, inDepth, faulted, v0)) layer.base = std::move(*base);
  }
  uncross(model);
}

bool addBoundary(VelocityModel& model, const Horizon& horizon, std::span<const Fault> faults, double v0) {
  const auto base = migratedHorizon(ReflectionTracer(model), horizon, faultsInDepth(faults, model), true, v0);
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
