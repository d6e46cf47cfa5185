#pragma once

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/velocity_model.hpp"

namespace nipwave::tomography {

/// The law v = v0 + g z, below water of the two-way time `water`, whose RMS velocities agree with the most picks.
/// Picks that disagree by much, such as multiples, do not count. z = 0 is taken to be the ground.
struct Trend {
  Trend(std::span<const Pick> picks, double v0, double water);

  /// Of a vertical two-way time.
  [[nodiscard]] double depthAt(double time) const;

  VelocityLaw law;
  double waterVelocity;
  double waterTime;
};

}  // namespace nipwave::tomography
