#pragma once

#include <vector>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/inversion/inversion.hpp"
#include "nipwave/model/rays.hpp"

namespace nipwave::inversion {

/// A pick as the inversion works with it: a NIP wave, in one-way time and radians.
struct Observation {
  int pick = 0;  ///< in its horizon
  Emergence measured;
  Emergence smoothed;
  double spread = absent;
  PickStatus status = PickStatus::Used;
  double nipX = absent;  ///< where its ray leaves the reflector; absent for a pick that is dropped for good
  /// Its ray crosses an interface above where that has no picks, so the curvature met there is a guess.
  bool blind = false;

  /// Its spread as a share of the horizon's usual one, where it is shorter.
  double spreadShare = 1;

  /// The share of its weight that K_NIP keeps. Moveout, and so the precision of K_NIP, goes with the spread squared.
  [[nodiscard]] double curvatureTrust() const { return (blind ? 0.02 : 1) * std::pow(spreadShare, 4); }
};

/// The enabled picks in order along the reflector. Those that lack beta take it from the slope of their branch.
[[nodiscard]] std::vector<Observation> observe(const Horizon& horizon, const InversionOptions& options);

[[nodiscard]] int countOf(const std::vector<Observation>& observations, PickStatus status);

}  // namespace nipwave::inversion
