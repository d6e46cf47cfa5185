#pragma once

#include <gmock/gmock.h>

#include "nipwave/inversion/invert.hpp"
#include "nipwave/model/comparison.hpp"
#include "tests/support/model_picks.hpp"
#include "tests/support/models.hpp"

namespace nipwave {

inline const Sampling midpoints(241, 25);

const std::vector<Horizon>& bowTiePicks() {
  static const auto picks = test::exactPicks(test::bowTieModel(), midpoints);
  return picks;
}

const std::vector<Horizon>& lateralPicks() {
  static const auto picks = test::exactPicks(test::lateralModel(), midpoints);
  return picks;
}

/// Limits in percent.
inline void expectClose(const Inversion& found, const LayeredModel& truth, double depthLimit, double velocityLimit) {
  ASSERT_EQ(found.model.layerCount(), truth.layerCount()) << found.failure;
  for (const LayerDifference& difference : layerDifferences(found.model, truth, {500, 5500})) {
    EXPECT_LT(difference.depth, depthLimit);
    EXPECT_LT(difference.velocity, velocityLimit);
  }
}

/// A flat reflection as textbooks give it: K_NIP = 2 v0 / (t0 v_rms^2).
inline Horizon flatEvent(std::string name, double t0, double rmsVelocity, double v0 = 1500) {
  Horizon horizon{std::move(name)};
  for (int i = 0; i < 41; ++i) horizon.picks.push_back({50.0 * i, t0, 0, 2 * v0 / (t0 * rmsVelocity * rmsVelocity)});
  return horizon;
}

}  // namespace nipwave
