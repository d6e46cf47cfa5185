#pragma once

#include <span>
#include <vector>

#include "nipwave/horizons/horizon.hpp"

namespace nipwave {

enum class Suspicion { None, LowCoherence, Outlier };

/// For each of the picks, which are in order along the reflector, why it deserves a second look: its coherence is
/// under half of their median, or its t0, beta or K_NIP is far off its neighbours' trend.
[[nodiscard]] std::vector<Suspicion> suspicions(std::span<const Pick> inOrder);

}  // namespace nipwave
