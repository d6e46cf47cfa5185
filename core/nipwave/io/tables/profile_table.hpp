#pragma once

#include "nipwave/horizons/profile.hpp"

namespace nipwave {

/// CSV, with a row for each point. There is a profile for each horizon.
[[nodiscard]] std::string profilesText(std::span<const Horizon> horizons, std::span<const HorizonProfile> profiles,
                                       LengthUnit unit);

}  // namespace nipwave
