#pragma once

#include "nipwave/anisotropy/options.hpp"
#include "nipwave/model/velocity_model.hpp"

namespace nipwave {

/// How the "eta" step goes along the line. A project holds these under "eta-line", beside the options of a gather
/// under "eta" and the events that the user has picked, by CDP, under "eta-events".
struct EtaLineOptions {
  /// The CDP whose events are followed. Without one it goes along the horizons, or if there are none, along the events
  /// of the line's middle.
  std::optional<int> follow;
  bool stack = true;
};

[[nodiscard]] Parameters parametersOf(EtaLineOptions& options);

/// The layers whose eta is shown beside the measured one. Nothing for no model, for one in another unit, and for one
/// with a grid: the events' own Dix velocities stand in for those.
[[nodiscard]] std::optional<LayeredModel> isotropicLayers(const VelocityModel* model, LengthUnit unit);

}  // namespace nipwave
