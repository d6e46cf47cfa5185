#pragma once

#include <span>
#include <vector>

#include "nipwave/base/sampling.hpp"
#include "nipwave/horizons/horizon.hpp"

namespace nipwave {

inline constexpr int defaultSmoothingPasses = 5;

/// The stretches of an unfolded horizon along which its curves are smooth functions of x. They end at cusps, at wide
/// gaps and where the branch number changes, and together they hold every pick.
[[nodiscard]] std::vector<IndexRange> smoothRuns(std::span<const Pick> inOrder);

/// For each pick, whether its t0, beta or K_NIP lies far off the trend of its neighbours.
[[nodiscard]] std::vector<bool> outliers(std::span<const Pick> inOrder);

/// In each pass, t0, beta, K_NIP and K_N move onto the least-squares parabola through five neighbouring picks. A wild
/// value is first put on its neighbours' trend, so that it does not spread. Every pick keeps its place and its x.
[[nodiscard]] std::vector<Pick> smoothed(std::vector<Pick> inOrder, int passes = defaultSmoothingPasses);

}  // namespace nipwave
