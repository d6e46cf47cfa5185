#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/shots/spread.hpp"

namespace nipwave::shots {

/// The wavefront that passes a receiver at one sample, in the spread's frame.
struct Wavefront {
  float slope = 0;            ///< p_x
  float crossSlope = 0;       ///< p_y
  float slownessSquared = 0;  ///< p^2 = p_x^2 + t p_xx; below p_x^2 + p_y^2 there is no real ray
  float confidence = 0;       ///< from 0, where nothing was measured, to 1
};

/// One for each sample of a record, trace after trace.
using Wavefronts = std::vector<Wavefront>;

// Both estimators take resolved options, and a spread that has no obstacle.

/// The paper's estimator: equations 14 and 15 on smoothed amplitude gradients.
[[nodiscard]] Wavefronts gradientWavefronts(const ShotRecord& record, const ShotOptions& options);
/// Finds events by stacking along local hyperbolas, and gives each sample the one that dominates it.
[[nodiscard]] Wavefronts robustWavefronts(const ShotRecord& record, const ShotOptions& options, Progress progress = {});

[[nodiscard]] inline Wavefronts measureWavefronts(const ShotRecord& record, const ShotOptions& options,
                                                  Progress progress = {}) {
  return options.estimator == SlopeEstimator::Robust ? robustWavefronts(record, options, progress)
                                                     : gradientWavefronts(record, options);
}

}  // namespace nipwave::shots
