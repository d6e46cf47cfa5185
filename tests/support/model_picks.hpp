#pragma once

#include <random>
#include <vector>

#include "nipwave/base/sampling.hpp"
#include "nipwave/inversion/prediction.hpp"

namespace nipwave::test {

/// The pick at x, whose NIP lies between two that emerge either side of it.
inline Pick pickEmergingAt(const LayeredModel& model, int layer, double x, Interval nips) {
  const auto pickFrom = [&](double nip) { return predictedPick(model, layer, nip, model.layers[0].law.v0).value(); };
  const bool lowIsLeft = pickFrom(nips.low).x < x;
  while (nips.length() > 1e-5) ((pickFrom(nips.centre()).x < x) == lowIsLeft ? nips.low : nips.high) = nips.centre();
  Pick pick = pickFrom(nips.centre());
  pick.x = x;
  return pick;
}

/// Every normal ray that emerges at these midpoints, sorted by midpoint as a tracker would leave them.
inline std::vector<Horizon> exactPicks(const LayeredModel& model, Sampling midpoints) {
  constexpr int trials = 1000;
  const double v0 = model.layers[0].law.v0;
  std::vector<Horizon> horizons;
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    Horizon horizon{model.layers[layer].name};
    const Interval range = model.layers[layer].base.range();
    const Sampling nips(trials, range.length() / trials, range.low + 0.1);
    for (int i = 1; i < trials; ++i) {
      const auto left = predictedPick(model, layer, nips.at(i - 1), v0);
      const auto right = predictedPick(model, layer, nips.at(i), v0);
      if (!left || !right) continue;
      const IndexRange between = midpoints.within({std::min(left->x, right->x), std::max(left->x, right->x)});
      for (int at = between.begin; at < between.end; ++at) {
        horizon.picks.push_back(pickEmergingAt(model, layer, midpoints.at(at), {nips.at(i - 1), nips.at(i)}));
      }
    }
    std::ranges::stable_sort(horizon.picks, {}, &Pick::x);
    horizons.push_back(std::move(horizon));
  }
  return horizons;
}

/// At level 1: Gaussian errors of 1 ms, 0.3 degrees and 2% of K_NIP, and one K_NIP in fifty off by up to a half.
inline std::vector<Horizon> withPickNoise(std::vector<Horizon> horizons, double level, unsigned seed) {
  std::mt19937 random(seed);
  std::normal_distribution<double> normal;
  std::uniform_real_distribution<double> uniform;
  for (Horizon& horizon : horizons) {
    for (Pick& pick : horizon.picks) {
      pick.t0 += level * 0.001 * normal(random);
      pick.beta += level * 0.3 * normal(random);
      pick.kNip *= 1 + level * 0.02 * normal(random);
      if (uniform(random) < 0.02) pick.kNip *= 0.5 + uniform(random);
    }
  }
  return horizons;
}

}  // namespace nipwave::test
