#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/seismic/section.hpp"

// What interpreters derive from a stacked or migrated section, on its own grid.
namespace nipwave {

/// The modulus of the complex trace.
[[nodiscard]] Section envelopeOf(const Section& section);
/// Its argument in degrees: 0 on a peak, and growing downwards.
[[nodiscard]] Section instantaneousPhase(const Section& section);
/// The rate of that growth, in cycles for a unit of the vertical axis, weighted by the envelope over a few samples.
[[nodiscard]] Section instantaneousFrequency(const Section& section);

/// The parts of a semblance between the traces to the left and to the right of each sample, along the dip of the
/// events there. Summed over any window, `agreeing / total` is 1 where the two sides are the same, and 0 where they are
/// unrelated.
struct SideBySide {
  Section agreeing;
  Section total;
};
[[nodiscard]] SideBySide compareSides(const Section& section, Progress progress = {});

/// That semblance over a period, from 0 to 1. Faults and other edges are low.
[[nodiscard]] Section similarityOf(const Section& section, Progress progress = {});

}  // namespace nipwave
