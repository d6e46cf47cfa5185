#include "nipwave/inversion/well_times.hpp"

namespace nipwave::inversion {

WellTime wellTime(const Estimate& estimate, const LayeredModel& model, const WellInterval& interval,
                  std::span<const LayerOffsets> offsets) {
  constexpr int steps = 16;
  const double x = (interval.top.x + interval.bottom.x) / 2;
  const Interval depths{interval.top.z, interval.bottom.z};
  WellTime result;
  double top = depths.low;
  for (int layer = 0; layer < model.layerCount() && top < depths.high; ++layer) {
    const bool last = layer + 1 == model.layerCount();
    const double base = last ? depths.high : model.layers[layer].base.depthAt(x);
    if (base <= top) continue;
    const double step = (std::min(base, depths.high) - top) / steps;
    const VelocityLaw& law = model.layers[layer].law;
    std::array<double, LawUnknowns::Count> byLaw{};
    for (int i = 0; i < steps; ++i) {
      const Point point{x, top + (i + 0.5) * step};
      const double slowness = 1 / law.at(point);
      const auto sensitivity = estimate[layer].law.sensitivityAt(point);
      result.time += 2 * step * slowness;
      for (int k = 0; k < LawUnknowns::Count; ++k) byLaw[k] -= 2 * step * slowness * slowness * sensitivity[k];
    }
    for (int k = 0; k < LawUnknowns::Count; ++k) {
      if (estimate[layer].law.isFree(k)) result.derivatives.push_back({offsets[layer].law + k, byLaw[k]});
    }
    top = base;
    if (base >= depths.high) break;
    // A deeper base puts this layer's rock in the place of the next one's.
    const double byDepth = 2 / law.at({x, base}) - 2 / model.layers[layer + 1].law.at({x, base});
    for (const auto& [unknown, share] : estimate[layer].base.basisAt(x).terms(&Shape::z, offsets[layer].base)) {
      result.derivatives.push_back({unknown, byDepth * share});
    }
  }
  return result;
}

}  // namespace nipwave::inversion
