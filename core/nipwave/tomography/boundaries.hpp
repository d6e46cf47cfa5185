#pragma once

#include "nipwave/tomography/reflections.hpp"

namespace nipwave::tomography {

/// A sharp boundary is a reflector, so it has to move whenever the velocity above it changes. This puts the base of
/// each layer that has the name of a horizon where that horizon's normal rays end.
void moveBoundaries(VelocityModel& model, std::span<const Horizon> horizons, double v0);

/// Splits the layer that a horizon migrates into, with no jump in velocity yet. False, and no change, if too few of
/// its picks have rays.
bool addBoundary(VelocityModel& model, const Horizon& horizon, double v0);

}  // namespace nipwave::tomography
