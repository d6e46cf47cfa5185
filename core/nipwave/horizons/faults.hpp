#pragma once

#include "nipwave/horizons/branch.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// How many picks of a walk, which may run either way in x, come before its first fault. In layered rock a walk can
/// slip across a fault onto another event that happens to face it. That shows as a disturbed waveform, beyond which the
/// whole sequence of events matches better after a shift in time.
[[nodiscard]] size_t picksBeforeFault(const Section& stack, std::span<const Pick> walk, double period);

}  // namespace nipwave
