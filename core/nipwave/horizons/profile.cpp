#include "nipwave/horizons/profile.hpp"

namespace nipwave {
namespace {

/// The least distance down from a point to any of the curves, where they have picks near it.
double distanceDown(const std::vector<Branch>& curves, size_t own, Point point, double reach) {
  double least = absent;
  for (size_t i = 0; i < curves.size(); ++i) {
    const auto after = std::ranges::lower_bound(curves[i], point.x, {}, &Pick::x);
    if (i == own || after == curves[i].end() || after->x - point.x > reach) continue;
    if (const double gap = timeAt(curves[i], point.x) - point.z; gap > 0) least = std::fmin(least, gap);
  }
  return least;
}

}  // namespace

std::vector<HorizonProfile> horizonProfiles(std::span<const Horizon> horizons, const Section& stack,
                                            const PickSpace* depth) {
  std::vector<HorizonProfile> profiles;
  std::vector<Branch> inTime, inDepth;
  for (const Horizon& horizon : horizons) {
    HorizonProfile& profile = profiles.emplace_back();
    Horizon migrated;
    for (const auto& [number, branch] : branchesOf(horizon)) {
      for (const Pick& pick : branch) {
        if (!pick.enabled) continue;
        const double amplitude =
            interpolate(stack.trace(stack.nearestTrace(pick.x)), stack.vertical().position(pick.t0));
        ProfilePoint& point = profile.emplace_back(ProfilePoint{pick.x, pick.t0, number, amplitude});
        if (depth) point.migrated = depth->placeOf(pick);
        if (!std::isnan(point.migrated.x)) migrated.picks.push_back({point.migrated.x, point.migrated.z});
      }
    }
    inTime.push_back(firstArrivalsOf(horizon));
    inDepth.push_back(firstArrivalsOf(migrated));
  }
  const double reach = 10 * stack.spacing();
  for (size_t i = 0; i < profiles.size(); ++i) {
    for (ProfilePoint& point : profiles[i]) {
      point.timeThickness = distanceDown(inTime, i, {point.x, point.t0}, reach);
      if (!std::isnan(point.migrated.x)) point.thickness = distanceDown(inDepth, i, point.migrated, reach);
    }
  }
  return profiles;
}

}  // namespace nipwave
