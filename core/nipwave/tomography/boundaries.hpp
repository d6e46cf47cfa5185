#pragma once

#include "nipwave/horizons/fault.hpp"
#include "nipwave/tomography/reflections.hpp"

namespace nipwave::tomography {

/// The same faults with depth in place of vertical time.
[[nodiscard]] std::vector<Fault> faultsInDepth(std::span<const Fault> faults, const VelocityModel& model);

/// A sharp boundary is a reflector, so it has to move whenever the velocity above it changes. This puts the base of
/// each layer that has the name of a horizon where that horizon's normal rays end. It breaks at the faults, and a base
/// that had breaks is searched for them again.
void moveBoundaries(VelocityModel& model, std::span<const Horizon> horizons, std::span<const Fault> faults, double v0);

/// Splits the layer that a horizon migrates into, with no jump in velocity yet. False, and no change, if too few of
/// its picks have rays.
bool addBoundary(VelocityModel& model, const Horizon& horizon, std::span<const Fault> faults, double v0);

}  // namespace nipwave::tomography
