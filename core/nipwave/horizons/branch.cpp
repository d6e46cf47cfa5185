#include "nipwave/horizons/branch.hpp"

#include <algorithm>
#include <cmath>

namespace nipwave {

std::map<int, Branch> branchesOf(const Horizon& horizon) {
  std::map<int, Branch> branches;
  for (const Pick& pick : horizon.picks) branches[pick.branch].push_back(pick);
  for (auto& [number, branch] : branches) std::ranges::stable_sort(branch, {}, &Pick::x);
  return branches;
}

Branch firstArrivalsOf(const Horizon& horizon) {
  Branch first;
  std::ranges::copy_if(horizon.picks, std::back_inserter(first), &Pick::enabled);
  std::ranges::sort(first, {}, [](const Pick& pick) { return std::pair(pick.x, pick.t0); });
  first.erase(std::ranges::unique(first, {}, &Pick::x).begin(), first.end());
  return first;
}

int unusedBranch(const Horizon& horizon) {
  return horizon.picks.empty() ? 0 : std::ranges::max(horizon.picks, {}, &Pick::branch).branch + 1;
}

Interval extentOf(std::span<const Pick> branch) {
  return branch.empty() ? Interval::none() : Interval{branch.front().x, branch.back().x};
}

double timeAt(std::span<const Pick> branch, double x) {
  if (!extentOf(branch).contains(x)) return absent;
  const auto after = std::ranges::lower_bound(branch, x, {}, &Pick::x);
  if (after->x == x) return after->t0;
  const Pick& before = after[-1];
  return std::lerp(before.t0, after->t0, (x - before.x) / (after->x - before.x));
}

double slopeAt(std::span<const Pick> branch, double x) {
  const auto count = std::min<ptrdiff_t>(std::ssize(branch), 5);
  if (count < 2) return absent;
  const auto middle = std::ranges::lower_bound(branch, x, {}, &Pick::x) - branch.begin();
  return fitLine(branch.subspan(std::clamp<ptrdiff_t>(middle - 2, 0, std::ssize(branch) - count), count)).slope;
}

Trend fitLine(std::span<const Pick> picks) {
  Trend line{.value = 0};
  for (const Pick& pick : picks) {
    line.origin += pick.x;
    line.value += pick.t0;
  }
  line.origin /= picks.size();
  line.value /= picks.size();
  double moment = 0, inertia = 0;
  for (const Pick& pick : picks) {
    moment += (pick.x - line.origin) * (pick.t0 - line.value);
    inertia += std::pow(pick.x - line.origin, 2);
  }
  if (inertia > 0) line.slope = moment / inertia;
  return line;
}

// Adds to the line the quadratic that is orthogonal to it over the picks, u^2 - skew u - variance.
Trend fitParabola(std::span<const Pick> picks) {
  const Trend line = fitLine(picks);
  double squares = 0, cubes = 0;
  for (const Pick& pick : picks) {
    squares += std::pow(pick.x - line.origin, 2);
    cubes += std::pow(pick.x - line.origin, 3);
  }
  if (picks.size() < 3 || squares == 0) return line;
  const double variance = squares / picks.size(), skew = cubes / squares;
  double moment = 0, inertia = 0;
  for (const Pick& pick : picks) {
    const double u = pick.x - line.origin, basis = u * (u - skew) - variance;
    moment += basis * (pick.t0 - line.at(pick.x));
    inertia += basis * basis;
  }
  const double weight = inertia > 0 ? moment / inertia : 0;
  return {line.origin, line.value - weight * variance, line.slope - weight * skew, 2 * weight};
}

}  // namespace nipwave
