#pragma once

#include <span>
#include <vector>

#include "nipwave/horizons/tracking.hpp"

namespace nipwave {

struct ProposalOptions {
  int most = 8;
  double minLength = 30;      ///< in percent of the line
  double minStrength = 10;    ///< in percent of the strongest event's sum of amplitude times coherence
  double minSeparation = 12;  ///< in percent of the deeper one's time

  bool operator==(const ProposalOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(ProposalOptions& options);

/// Strong, continuous primaries that are not among `known`, spread from the shallowest to the deepest and far enough
/// apart to invert. Shallowest first, under names that are not taken.
[[nodiscard]] std::vector<Horizon> proposeHorizons(const Tracker& tracker, std::span<const Horizon> known = {},
                                                   const ProposalOptions& options = {}, Progress progress = {});

/// The first of H1, H2 and so on that no horizon has.
[[nodiscard]] std::string nextHorizonName(std::span<const Horizon> horizons);

}  // namespace nipwave
