#include "nipwave/inversion/estimate.hpp"

namespace nipwave::inversion {
namespace {

std::vector<double> sortedNips(const LayerEstimate& layer) {
  std::vector<double> nips;
  for (const Observation& observation : layer.observations) {
    if (shapesModel(observation.status)) nips.push_back(layer.base.range().clamp(observation.nipX));
  }
  std::ranges::sort(nips);
  return nips;
}

constexpr int samplesPerKnot = 4;

/// Where the last samples head up into `top` within a short way, the layer ends there: they go on straight until they
/// meet it, and then along it to its own end.
void pinchOut(std::vector<Point>& samples, const Interface& top, double step) {
  const Point last = samples.back();
  const Point before = samples[samples.size() - std::min<size_t>(samples.size(), 4 * samplesPerKnot)];
  const double slope = (last.z - before.z) / (last.x - before.x);
  const double heading = std::copysign(1.0, last.x - before.x);
  const double room = heading * ((heading > 0 ? top.range().high : top.range().low) - last.x);
  const double reach = std::min(room, std::abs(last.x - samples.front().x) / 4);
  // A fault that throws the top down onto the layer's end is no pinch-out, so the thinning has to be under way.
  const bool thins = last.z - top.depthAt(last.x) < before.z - top.depthAt(before.x) + step / 100;
  const auto spans = static_cast<int>(std::min(room / step, 1e5));
  std::vector<Point> more;
  bool met = false;
  for (int i = 1; thins && i <= spans && (met || room * i / spans <= reach); ++i) {
    const double x = last.x + heading * room * i / spans;
    const double z = last.z + slope * (x - last.x);
    met = met || z <= top.depthAt(x);
    more.push_back({x, met ? top.depthAt(x) : z});
  }
  if (met) samples.insert(samples.end(), more.begin(), more.end());
}

}  // namespace

Interval LayerEstimate::reach() const {
  const std::vector<double> nips = sortedNips(*this);
  return nips.empty() || nips.front() == nips.back() ? base.range() : Interval{nips.front(), nips.back()};
}

std::vector<Interval> LayerEstimate::gaps() const {
  constexpr double knotsBridged = 4;
  const std::vector<double> nips = sortedNips(*this);
  std::vector<Interval> found;
  for (size_t i = 1; i < nips.size(); ++i) {
    if (nips[i] - nips[i - 1] > knotsBridged * base.knotSpacing()) found.push_back({nips[i - 1], nips[i]});
  }
  return found;
}

Interface sampledBelow(const Interface& top, const Reflector& reflector, Interval range) {
  std::vector<Interval> breaks = reflector.breaks();
  std::erase_if(breaks, [&](Interval fault) { return fault.low <= range.low || fault.high >= range.high; });
  const double step = reflector.knotSpacing() / samplesPerKnot;
  std::vector<Point> samples;
  for (size_t i = 0; i <= breaks.size(); ++i) {
    const Interval block{i > 0 ? breaks[i - 1].high : range.low, i < breaks.size() ? breaks[i].low : range.high};
    const int spans = std::max(static_cast<int>(std::round(block.length() / step)), 4);
    for (int span = 0; span <= spans; ++span) {
      const double x = std::lerp(block.low, block.high, 1.0 * span / spans);
      samples.push_back({x, reflector.shapeAt(x).z});
    }
  }
  for (int end = 0; end < 2; ++end) {
    pinchOut(samples, top, step);
    std::ranges::reverse(samples);
  }
  const double thinnest = 1e-3 * reflector.knotSpacing();
  std::vector<double> x(samples.size());
  std::vector<double> z(samples.size());
  for (size_t i = 0; i < samples.size(); ++i) {
    x[i] = samples[i].x;
    z[i] = std::max(samples[i].z, top.depthAt(x[i]) + thinnest);
  }

  // Where the two touch, the spline may still cut through `top` between its own samples.
  constexpr int mostRounds = 20;
  Interface base(x, z, {}, {}, breaks);
  for (int round = 0; round < mostRounds; ++round) {
    for (const double position : top.x()) {
      const double overlap = base.range().contains(position) ? top.depthAt(position) - base.depthAt(position) : 0;
      if (overlap <= 0) continue;
      const auto span = std::upper_bound(x.begin(), x.end() - 1, position) - x.begin() - 1;
      for (const auto i : {span, span + 1}) z[i] = std::max(z[i], base.z()[i] + overlap + thinnest);
    }
    if (z == base.z()) break;
    base = {x, z, {}, {}, breaks};
  }
  return base;
}

LayeredModel workingModel(const Estimate& estimate) {
  LayeredModel model;
  for (const LayerEstimate& layer : estimate) {
    Interface base = sampledBelow(model.top(model.layerCount()), layer.base, layer.base.range());
    model.layers.push_back({layer.law.law(), std::move(base), layer.name});
  }
  return model;
}

}  // namespace nipwave::inversion
