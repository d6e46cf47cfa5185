#include "nipwave/inversion/prediction.hpp"

#include "nipwave/inversion/normal_ray.hpp"

namespace nipwave {

std::optional<Pick> predictedPick(const LayeredModel& model, int layer, double nipX, double v0) {
  const Layer& source = model.layers[layer];
  const auto nip = inversion::emergeFrom(model, layer, nipX, v0);
  const auto normal = traceUp(model, normalWave(nipX, source.base.shapeAt(nipX), source.law), layer);
  if (!nip || !normal) return std::nullopt;
  return Pick{nip->x, 2 * nip->time, degrees(nip->beta), nip->curvature,
              emergence(*normal, model.layers[0].law, v0).curvature};
}

std::vector<Pick> predictedPicks(const LayeredModel& model, int layer, double v0) {
  const Interface& base = model.layers[layer].base;
  std::vector<Pick> picks;
  int branch = 0;
  for (const double x : base.x()) {
    if (auto pick = base.reached(x) ? predictedPick(model, layer, x, v0) : std::nullopt) {
      pick->branch = branch;
      picks.push_back(*pick);
    } else if (!picks.empty()) {
      branch = picks.back().branch + 1;
    }
  }
  return picks;
}

}  // namespace nipwave
