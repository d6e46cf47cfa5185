#pragma once

#include "nipwave/seismic/section.hpp"

// Colour scales from the data. They look at a sample of the values, and never at zeros, which are mutes.
namespace nipwave::gui {

/// Symmetric about zero, out to this percentile of |value|.
[[nodiscard]] Interval symmetricRange(const Section& section, double percentile);
/// Holds all but the extreme values, counting only those where `weight`, if given, is at least `leastWeight`.
[[nodiscard]] Interval typicalRange(const Section& section, const Section* weight = nullptr, double leastWeight = 0);
/// The coherences between which attributes fade in: from that of noise to that of clear events.
[[nodiscard]] Interval fadeRange(const Section& coherence);

}  // namespace nipwave::gui
