#pragma once

#include <span>
#include <vector>

#include "nipwave/base/interval.hpp"
#include "nipwave/horizons/horizon.hpp"

// Edits of horizons. Each returns the result and changes nothing, so undoing one is keeping what went in. Picks are
// named by their index.
namespace nipwave {

/// The picks of the branch that this pick is on.
[[nodiscard]] std::vector<int> picksOfBranch(const Horizon& horizon, int pick);

[[nodiscard]] Horizon erased(Horizon horizon, std::span<const int> picks);
[[nodiscard]] Horizon switched(Horizon horizon, std::span<const int> picks, bool enabled);
/// The pick keeps its branch, and replaces any pick that the branch has at its new x.
[[nodiscard]] Horizon moved(Horizon horizon, int pick, Pick to);

/// The picks from this one on, towards high x, become a branch of their own.
[[nodiscard]] Horizon splitAt(Horizon horizon, int pick);
/// The branches of two picks become one. Throws Error if both have picks at one x.
[[nodiscard]] Horizon joinedBranches(Horizon horizon, int pick, int otherPick);
/// The branch of a pick goes to another horizon.
[[nodiscard]] std::vector<Horizon> reassigned(std::vector<Horizon> horizons, PickId pick, int toHorizon);

/// Corrects the unfolding so that `next` follows `pick`, and marks the horizon as ordered. If they are on different
/// branches, the whole branch of `next` moves there, starting from the end that is nearer to `next`.
[[nodiscard]] Horizon reordered(Horizon horizon, int pick, int next);

/// Numbers the branches of a horizon that has several picks at one x of a branch, as tables from elsewhere do.
[[nodiscard]] Horizon withBranchNumbers(Horizon horizon);

}  // namespace nipwave
