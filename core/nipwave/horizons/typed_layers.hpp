#pragma once

#include <span>

#include "nipwave/base/parameter.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/layered_model.hpp"

namespace nipwave {

struct TypedLayerOptions {
  /// One for the layer above each horizon, from the top, and optionally one for what lies below the last:
  /// "V" or, with a gradient in depth, "V+G", parted by commas, semicolons or blanks. V is the velocity at z = 0.
  std::string velocities;

  bool operator==(const TypedLayerOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(TypedLayerOptions& options);

/// Layers of known velocity, whose bases lie straight below the horizons' picks, as on a migrated section. The horizons
/// are taken shallowest first. Throws UsageError unless there is a velocity for each.
[[nodiscard]] LayeredModel typedLayers(std::span<const Horizon> horizons, const TypedLayerOptions& options,
                                       LengthUnit unit);

}  // namespace nipwave
