#pragma once

#include "nipwave/seismic/alignment.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// A stack where another line crosses it.
struct CrossingTrace {
  Sampling time;
  std::vector<float> samples;  ///< empty if there is no stack
};

/// Interpolated between the traces on either side of x; empty for a section in depth.
[[nodiscard]] CrossingTrace crossingTraceAt(const Section& stack, double x);

/// What makes the first like the second, over the times that both have. They may be sampled differently.
[[nodiscard]] Alignment alignAtCrossing(const CrossingTrace& first, const CrossingTrace& second);

}  // namespace nipwave
