#include "nipwave/horizons/horizon_levels.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/branch.hpp"
#include "nipwave/model/velocity_grid.hpp"

namespace nipwave {
namespace {

Sampling slabsThrough(const VelocityModel& model) {
  constexpr int slabs = 300;
  const double top = model.ground ? std::min(std::ranges::min(model.ground->z()), 0.0) : 0;
  return {slabs + 1, (1.3 * model.deepest() - top) / slabs, top};
}

}  // namespace

double HorizonLevels::at(double x) const {
  if (points.size() < 2 || x < points.front().x || x > points.back().x) return absent;
  const auto after = std::ranges::upper_bound(points.begin() + 1, points.end() - 1, x, {}, &Point::x);
  constexpr double widestGap = 10;  // in mean steps
  const double step = (points.back().x - points.front().x) / static_cast<double>(points.size() - 1);
  if (after->x - after[-1].x > widestGap * step) return absent;
  // Pairs of neighbours from either side, so that neither the dip nor a stray point moves the result.
  std::vector<double> levels;
  constexpr std::ptrdiff_t mostPairs = 3;
  for (int i = 0; i < std::min({mostPairs, after - points.begin(), points.end() - after}); ++i) {
    const Point left = after[-1 - i], right = after[i];
    levels.push_back(right.x > left.x ? std::lerp(left.z, right.z, (x - left.x) / (right.x - left.x)) : left.z);
  }
  return median(std::move(levels));
}

HorizonLevels levelsInTime(const Horizon& horizon) {
  HorizonLevels levels;
  for (const Pick& pick : firstArrivalsOf(horizon)) levels.points.push_back({pick.x, pick.t0});
  return levels;
}

HorizonMigrator::HorizonMigrator(const VelocityModel& model, double v0)
    : model_(model), v0_(v0), field_(model, model.xRange(), slabsThrough(model)) {}

HorizonLevels HorizonMigrator::levelsOf(const Horizon& horizon) const {
  const double v0 = horizon.v0 > 0 ? horizon.v0 : v0_;
  const auto hasRay = [v0](const Pick& pick) { return v0 > 0 && !std::isnan(pick.beta); };
  const bool byRays = std::ranges::any_of(horizon.picks, hasRay);
  HorizonLevels levels;
  for (const Pick& pick : horizon.picks) {
    if (!pick.enabled) continue;
    if (!byRays) levels.points.push_back({pick.x, VerticalProfile(model_, pick.x).depthAt(pick.t0)});
    const Point start{pick.x, pick.z};
    const double sine = -std::sin(radians(pick.beta)) / v0 / field_.slownessAt(start);
    if (!hasRay(pick) || !(std::abs(sine) < 1)) continue;
    if (const auto end = field_.descend(field_.launch(start, std::asin(sine)), pick.t0 / 2, field_.levels().last()))
      levels.points.push_back(end->position);
  }
  std::ranges::stable_sort(levels.points, {}, &Point::x);
  return levels;
}

}  // namespace nipwave
