#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/wells/synthetic_trace.hpp"

// A well's synthetic trace against the seismic that a project has.
namespace nipwave {

/// Below this, the best tie is no better than chance finds.
inline constexpr double leastTieCorrelation = 0.6;

/// From the depth image if there is one, since a well meets the migrated rock, and else from the stack. Throws Error if
/// there is neither.
[[nodiscard]] WellSeismic seismicAt(const Project& project, const PlacedWell& placed);

/// The well's own tie, or else the one that its times amount to.
[[nodiscard]] Tie presentTie(const Project& project, const PlacedWell& placed);

/// The best tie. Throws Error if even that correlates too poorly to be believed.
[[nodiscard]] Tie trustedTie(const Project& project, const PlacedWell& placed);

}  // namespace nipwave
