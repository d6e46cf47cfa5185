#pragma once

#include <span>

#include "nipwave/horizons/tracking.hpp"

namespace nipwave {

/// A snapped pick on every trace that a stroke of the mouse passes. Each turn of the stroke starts a new branch. Of the
/// stroke's points only x and t0 count.
[[nodiscard]] std::vector<Branch> picksAlong(const Tracker& tracker, std::span<const Pick> stroke);

/// The horizon with a stroke drawn on it. The stroke replaces the picks on the traces that it passes, but for those of
/// a branch that it crosses or makes a bow-tie with.
[[nodiscard]] Horizon drawn(const Tracker& tracker, Horizon horizon, std::span<const Pick> stroke);

}  // namespace nipwave
