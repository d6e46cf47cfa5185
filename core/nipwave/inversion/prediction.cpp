#include "nipwave/inversion/prediction.hpp"

#include "nipwave/inversion/normal_ray.hpp"

namespace nipwave {
namespace {

/// Takes a pick at the datum back along its ray, at v0, to where that crosses the ground.
Pick atGround(Pick pick, const Interface& ground, double v0) {
  const double beta = radians(pick.beta);
  double length = 0;
  for (int pass = 0; pass < 4; ++pass) length = ground.depthAt(pick.x - length * std::sin(beta)) / std::cos(beta);
  pick.x -= length * std::sin(beta);
  pick.z = length * std::cos(beta);
  pick.t0 -= 2 * length / v0;
  for (double* curvature : {&pick.kNip, &pick.kN}) *curvature /= 1 - length * *curvature;
  return pick;
}

}  // namespace

std::optional<Pick> predictedPick(const LayeredModel& model, int layer, double nipX, double v0) {
  const Layer& source = model.layers[layer];
  const auto nip = inversion::emergeFrom(model, layer, nipX, v0);
  const auto normal = traceUp(model, normalWave(nipX, source.base.shapeAt(nipX), source.law), layer);
  if (!nip || !normal) return std::nullopt;
  return Pick{nip->x, 2 * nip->time, degrees(nip->beta), nip->curvature,
              emergence(*normal, model.layers[0].law, v0).curvature};
}

std::vector<Pick> predictedPicks(const LayeredModel& model, int layer, double v0,
                                 const std::optional<Interface>& ground) {
  const Interface& base = model.layers[layer].base;
  std::vector<Pick> picks;
  int branch = 0;
  for (const double x : base.x()) {
    if (auto pick = base.reached(x) ? predictedPick(model, layer, x, v0) : std::nullopt) {
      pick->branch = branch;
      picks.push_back(ground ? atGround(*pick, *ground, v0) : *pick);
    } else if (!picks.empty()) {
      branch = picks.back().branch + 1;
    }
  }
  return picks;
}

}  // namespace nipwave
