#pragma once

#include "nipwave/horizons/tracking.hpp"

// Where a walk along an event should have ended. A walk may run either way in x.
namespace nipwave {

/// How many picks of a walk come before its first fault, drawn or not. In layered rock a walk can slip across a fault
/// onto another event that happens to face it. That shows in the sequence of events about it.
[[nodiscard]] size_t picksBeforeFault(const Tracker& tracker, std::span<const Pick> walk);

/// Cuts off the diffractions that carry on from where a reflection ends. At its true edge a reflection has half its
/// amplitude; beyond it, the event fades and curls down.
void trimDiffractionTails(const Tracker& tracker, Branch& branch);

}  // namespace nipwave
