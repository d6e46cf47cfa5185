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
  constexpr double samplesPerKnot = 4;
  const int spans =
      std::max(static_cast<int>(std::round(samplesPerKnot * range.length() / reflector.knotSpacing())), 4);
  const Sampling axis(spans + 1, range.length() / spans, range.low);
  const double thinnest = 1e-3 * reflector.knotSpacing();
  std::vector<double> x(axis.count());
  std::vector<double> z(axis.count());
  for (int i = 0; i <= spans; ++i) {
    x[i] = axis.at(i);
    z[i] = std::max(reflector.shapeAt(x[i]).z, top.depthAt(x[i]) + thinnest);
  }

  // Where the two touch, the spline may still cut through `top` between its own samples.
  constexpr int mostRounds = 20;
  Interface base(x, z);
  for (int round = 0; round < mostRounds; ++round) {
    for (const double position : top.x()) {
      const double overlap = range.contains(position) ? top.depthAt(position) - base.depthAt(position) : 0;
      if (overlap <= 0) continue;
      const int span = std::min(static_cast<int>(axis.position(position)), spans - 1);
      for (const int i : {span, span + 1}) z[i] = std::max(z[i], base.z()[i] + overlap + thinnest);
    }
    if (z == base.z()) break;
    base = {x, z};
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
