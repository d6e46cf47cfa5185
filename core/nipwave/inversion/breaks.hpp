#pragma once

#include <functional>

#include "nipwave/inversion/reflector.hpp"

namespace nipwave::inversion {

/// The stretches of x, ascending, over which a reflector runs along a fault. A fault lies between two neighbouring NIPs
/// if `drawn` says so or, with `search`, if their depths differ by more than their dips account for: a fold, however
/// tight, tilts the rays with it. `velocity` is that just above them.
[[nodiscard]] std::vector<Interval> findBreaks(std::vector<Nip> nips, double velocity, bool search,
                                               const std::function<bool(const Nip&, const Nip&)>& drawn);

}  // namespace nipwave::inversion
