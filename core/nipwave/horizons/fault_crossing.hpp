#pragma once

#include "nipwave/horizons/branch.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// Where the event of a walk that has ended at a fault may lie beyond it, the likeliest place first. The sequences of
/// events on both sides are compared at several distances, since the fault's heave and its damage hide them over an
/// unknown width. A distance gives a place only if one throw matches well there, and clearly better than any other.
/// The walk may run either way in x; `blur` is how many traces a fault spreads over to either side.
[[nodiscard]] std::vector<Pick> placesBeyondFault(const Section& stack, std::span<const Pick> walk, double period,
                                                  int blur);

}  // namespace nipwave
