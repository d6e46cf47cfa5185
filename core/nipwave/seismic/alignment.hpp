#pragma once

#include <span>
#include <vector>

#include "nipwave/base/sampling.hpp"

namespace nipwave {

/// What makes one trace most like another.
struct Alignment {
  double shift = 0;  ///< a delay, in seconds
  double phase = 0;  ///< an advance, in degrees: cos(ωt) becomes cos(ωt + phase)
  double correlation = 0;
};

/// The delay of at most `mostShift`, and the rotation, that make `moving` most like `fixed` within `window`. The delay
/// is where the envelope of their correlation peaks, so it cannot skip a cycle. Both traces are sampled as `time`.
[[nodiscard]] Alignment alignTraces(std::span<const float> moving, std::span<const float> fixed, const Sampling& time,
                                    Interval window, double mostShift);

/// The trace after a delay and a rotation.
[[nodiscard]] std::vector<float> shiftedAndRotated(std::span<const float> trace, const Sampling& time, double shift,
                                                   double phase);

/// From -1 to 1, as they stand; 0 if either is silent there.
[[nodiscard]] double correlationOf(std::span<const float> one, std::span<const float> other, IndexRange window);

/// The trace without its lowest frequencies and its slow changes of strength, so that no single event decides a
/// comparison.
[[nodiscard]] std::vector<float> evenedOut(std::span<const float> trace, const Sampling& time);

}  // namespace nipwave
