#pragma once

#include <span>

#include "nipwave/anisotropy/fit.hpp"
#include "nipwave/model/layered_model.hpp"

// What layers do to eta: the values between two reflectors, and the part that needs no anisotropy.
namespace nipwave::vti {

struct IntervalValues {
  Measure vNmo;
  Measure eta;
};

/// Of the flat layer between two reflections, given their acoustic fits and the lower one's largest offset. Rays of one
/// slowness are subtracted, which holds at any offset. No figures if no layer explains the two.
[[nodiscard]] IntervalValues stripLayer(const MoveoutFit& upper, const MoveoutFit& lower, double maxOffset);
/// Dix's velocity, for where eta is not known. No figure if its square is negative.
[[nodiscard]] Measure dixVelocity(double upperTime, const Measure& upper, double lowerTime, const Measure& lower);

/// Flat isotropic layers that have these events' t0 and v_nmo, ascending in t0. An event that no layer explains, such
/// as a multiple, gets none.
[[nodiscard]] LayeredModel dixLayers(std::span<const Moveout> events);

/// The moveout that an isotropic model gives a reflection from `t0` at the midpoint `x`, on these picks' offsets, as
/// traced picks. It is that of an interface within `tolerance` seconds, or else of a reflector inside a layer. Offsets
/// that no ray reaches are left out.
[[nodiscard]] std::vector<TimePick> isotropicPicks(const LayeredModel& model, double x, double t0, double tolerance,
                                                   std::span<const TimePick> like);

}  // namespace nipwave::vti
