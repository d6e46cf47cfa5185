#pragma once

#include <span>
#include <vector>

#include "nipwave/synthetic/signal.hpp"

namespace nipwave {

/// A flat elastic layer with a vertical axis of symmetry, in Thomsen's parameters.
struct VtiLayer {
  double thickness = 0;
  double vp0 = 0;
  double vs0 = 0;
  double epsilon = 0;
  double delta = 0;

  [[nodiscard]] double t0() const { return 2 * thickness / vp0; }
};

inline constexpr double greenhornEta = 0.3409;

/// The layer of Aleixo, Schleicher and Costa: 1000 m of Greenhorn shale, scaled to a v_nmo of 2500 m/s, with epsilon
/// set to give this eta.
[[nodiscard]] VtiLayer greenhornLayer(double eta = greenhornEta);

/// Of the P wave reflected at the base of the last layer, from the elastic equations with no approximation.
[[nodiscard]] double reflectionTime(std::span<const VtiLayer> layers, double offset);
/// One for the base of each layer.
[[nodiscard]] std::vector<Arrival> reflectionsOf(std::span<const VtiLayer> layers, double offset);

}  // namespace nipwave
