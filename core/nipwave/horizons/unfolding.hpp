#pragma once

#include <span>
#include <vector>

#include "nipwave/horizons/horizon.hpp"

namespace nipwave {

/// The indices of the enabled picks in order along the reflector, from low x to high: forwards, backwards through the
/// reverse branch of each bow-tie, and forwards again. The order of the rows does not matter, unless the horizon is
/// `ordered`. Branch numbers are followed where the horizon has several; otherwise the branches are found.
[[nodiscard]] std::vector<int> unfoldingOrder(const Horizon& horizon);

/// The picks at these indices.
[[nodiscard]] std::vector<Pick> picksAt(const Horizon& horizon, std::span<const int> indices);

/// The horizon with its enabled picks in order along the reflector, followed by those that are switched off.
[[nodiscard]] Horizon unfolded(const Horizon& horizon);

}  // namespace nipwave
