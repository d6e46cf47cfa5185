#pragma once

#include <optional>

#include "nipwave/model/interface.hpp"
#include "nipwave/seismic/section.hpp"

// The ground of a model, to and from the depths that the stations of a section carry.
namespace nipwave {

/// Through the depths of stations that ascend in x; nothing if all are zero.
[[nodiscard]] std::optional<Interface> groundOf(std::span<const Station> stations);

/// A straight line of stations, at z = 0 if there is no ground.
[[nodiscard]] std::vector<Station> stationsOn(const std::optional<Interface>& ground, Sampling x);

}  // namespace nipwave
