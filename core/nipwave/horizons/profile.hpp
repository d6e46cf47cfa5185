#pragma once

#include "nipwave/horizons/pick_space.hpp"

namespace nipwave {

/// What lies along a horizon at one of its picks. Whatever cannot be had is `absent`.
struct ProfilePoint {
  double x = 0;
  double t0 = 0;
  int branch = 0;
  double amplitude = 0;
  Point migrated{absent, absent};  ///< in depth
  /// Down to the next horizon below: in two-way time on the stack, and vertically in depth.
  double timeThickness = absent;
  double thickness = absent;
};

using HorizonProfile = std::vector<ProfilePoint>;

/// One for each horizon, of its enabled picks by branch and then by x. `depth` may be null.
[[nodiscard]] std::vector<HorizonProfile> horizonProfiles(std::span<const Horizon> horizons, const Section& stack,
                                                          const PickSpace* depth);

}  // namespace nipwave
