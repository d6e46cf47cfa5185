#pragma once

#include <span>

#include "nipwave/horizons/tracking.hpp"

// Which of the continuous events make good horizons for an inversion.
namespace nipwave {

struct EventCandidate {
  Horizon horizon;
  double strength = 0;
};

struct SpreadingLimits {
  int most = 0;
  double separation = 0;  ///< as a share of the deeper one's time
};

/// Up to `most` of the candidates: primary reflections, spread from the shallowest to the deepest, each far enough from
/// the others and from `known` that the layer between them has a stable velocity.
[[nodiscard]] std::vector<Horizon> spreadHorizons(const Tracker& tracker, std::vector<EventCandidate> candidates,
                                                  std::span<const Horizon> known, const SpreadingLimits& limits);

}  // namespace nipwave
