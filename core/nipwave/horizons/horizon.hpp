#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "nipwave/base/units.hpp"

namespace nipwave {

/// A point of a reflection on the zero-offset section, with its wavefront attributes. Those not known are `absent`.
struct Pick {
  double x = 0;
  double t0 = 0;         ///< two-way
  double beta = absent;  ///< degrees, positive where t0 grows with x
  double kNip = absent;
  double kN = absent;
  double coherence = absent;
  int branch = 0;          ///< a branch has at most one pick at each x
  bool enabled = true;     ///< a pick that is switched off is kept, but nothing is computed from it
  double spread = absent;  ///< the largest source-receiver offset that K_NIP was fitted over
  double z = 0;            ///< of the smoothed ground where the wave emerges, down from the datum
  bool seed = false;       ///< the user put it there, so a later seed corrects the horizon only up to it
};

struct Horizon {
  std::string name;
  std::vector<Pick> picks;
  std::uint32_t colour = 0;  ///< 0xRRGGBB; 0 until one is chosen
  /// The user has put the picks in order along the reflector, so unfolding leaves them as they are.
  bool ordered = false;
  double v0 = absent;  ///< the surface velocity that the picks' attributes refer to, where it is known
  bool hidden = false;
  bool locked = false;  ///< the window refuses edits of its picks
};

/// One pick among a list of horizons.
struct PickId {
  int horizon = -1;
  int pick = -1;

  auto operator<=>(const PickId&) const = default;
};

/// A click from which a horizon is tracked. Seeds of one name make one horizon.
struct Seed {
  std::string horizon;
  double x = 0;
  double t0 = 0;
};

}  // namespace nipwave
