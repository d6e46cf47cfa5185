#pragma once

#include <span>
#include <vector>

#include "nipwave/horizons/tracking.hpp"

namespace nipwave {

struct ProposalOptions {
  int most = 8;
  double minLength = 30;    ///< in percent of the line
  double minStrength = 10;  ///< in percent of the strongest event's sum of amplitude times coherence

  bool operator==(const ProposalOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(ProposalOptions& options);

/// The strongest continuous events that are not among `known`, shallowest first, under names that are not taken.
[[nodiscard]] std::vector<Horizon> proposeHorizons(const Tracker& tracker, std::span<const Horizon> known = {},
                                                   const ProposalOptions& options = {}, Progress progress = {});

/// The first of H1, H2 and so on that no horizon has.
[[nodiscard]] std::string nextHorizonName(std::span<const Horizon> horizons);

}  // namespace nipwave
