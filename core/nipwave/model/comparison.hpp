#pragma once

#include <vector>

#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/section.hpp"

// Both models are in one unit; Error is thrown otherwise.
namespace nipwave {

/// 100 (v - v_reference) / v_reference on a grid in depth.
[[nodiscard]] Section velocityDifference(const VelocityModel& model, const VelocityModel& reference, Sampling x,
                                         Sampling z);

/// The largest differences of one layer, in percent of the reference; `absent` where the two share no stretch.
struct LayerDifference {
  double depth = absent;     ///< of its base
  double velocity = absent;  ///< halfway down the reference's layer
};

/// For each layer that both models have, counted from the top, over the part of `window` that rays reached in both.
[[nodiscard]] std::vector<LayerDifference> layerDifferences(const VelocityModel& model, const VelocityModel& reference,
                                                            Interval window = Interval::all());

}  // namespace nipwave
