#pragma once

#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// Stations for an image on the grid `x`, with map coordinates that follow the line of `cmps` and go straight on past
/// its ends. They have the CMPs' numbers if each stands on a CMP, and are numbered from 1 otherwise.
[[nodiscard]] std::vector<Station> stationsAlong(std::span<const Station> cmps, const Sampling& x);

}  // namespace nipwave
