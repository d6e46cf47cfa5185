#pragma once

#include <optional>

#include "nipwave/horizons/branch.hpp"
#include "nipwave/horizons/snapping.hpp"

// The geometry of a triplication: two flanks that cross, and below them the reverse branch, which meets each in a cusp.
// `period` is the wavelet's, and `side` is -1 towards low x and 1 towards high x.
namespace nipwave {

/// Whether the branch arches like the reflection from a buried focus: more tightly than a diffraction would.
[[nodiscard]] bool archesLikeAFocus(std::span<const Pick> branch, double period, LengthUnit unit);

/// For a reverse branch that was picked on a lobe, the zero crossing at which it arrives: its wavelet has two equal
/// lobes, each a quarter of a period off. Nothing for any other branch.
[[nodiscard]] std::optional<Phase> reversePhase(const Section& stack, const Branch& branch, double period);

/// The x from which a flank and the reverse branch below it can no longer be told apart, if they meet on that side.
/// Beyond it lie only their interference and the cusp's diffraction.
[[nodiscard]] std::optional<double> cuspBetween(const Branch& reverse, const Branch& flank, int side, double period);

/// Removes the picks on that side of x.
void cutBeyond(Branch& branch, double x, int side);

/// Whether `left` runs down into a trough and `right` comes up out of it, so that the two cross near their ends.
[[nodiscard]] bool flanksCross(const Branch& left, const Branch& right, double period);

}  // namespace nipwave
