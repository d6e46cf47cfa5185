#pragma once

#include "nipwave/inversion/inversion.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// How many normal rays of the picks in use pass through each cell of a grid in depth.
[[nodiscard]] Section rayCoverage(const Inversion& inversion, Sampling x, Sampling z);

}  // namespace nipwave
