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

/// The arrays that the paper's estimator works in.
struct GradientPanels {
  Panel energy, slope, centre, misfit, curvature, travel, crossSlope, scratch;
};

// Both estimators take resolved options, a spread that has no obstacle, and wavefronts that are all zero.

/// The paper's estimator: equations 14 and 15 on smoothed amplitude gradients.
void measureByGradients(const ShotRecord& record, const ShotOptions& options, Wavefronts& wavefronts,
                        GradientPanels& panels);
/// Finds events by stacking along local hyperbolas, and gives each sample the one that dominates it.
void measureByHyperbolas(const ShotRecord& record, const ShotOptions& options, Wavefronts& wavefronts,
                         Progress progress);

}  // namespace nipwave::shots
