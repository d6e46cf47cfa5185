#pragma once

#include <map>
#include <span>
#include <vector>

#include "nipwave/base/interval.hpp"
#include "nipwave/horizons/horizon.hpp"

namespace nipwave {

/// The picks of one branch of a reflection, ascending in x.
using Branch = std::vector<Pick>;

/// By branch number, with the picks that are switched off.
[[nodiscard]] std::map<int, Branch> branchesOf(const Horizon& horizon);
/// The earliest enabled pick at each x.
[[nodiscard]] Branch firstArrivalsOf(const Horizon& horizon);
/// A number that no branch of the horizon has.
[[nodiscard]] int unusedBranch(const Horizon& horizon);

[[nodiscard]] Interval extentOf(std::span<const Pick> branch);
/// Linearly interpolated; absent beyond the ends.
[[nodiscard]] double timeAt(std::span<const Pick> branch, double x);
/// dt0/dx over the five picks nearest to x; absent for a single pick.
[[nodiscard]] double slopeAt(std::span<const Pick> branch, double x);

/// A parabola about `origin`.
struct Trend {
  double origin = 0;
  double value = absent;
  double slope = 0;
  double curvature = 0;  ///< the second derivative

  [[nodiscard]] double at(double x) const { return value + (x - origin) * (slope + curvature * (x - origin) / 2); }
  [[nodiscard]] double slopeAt(double x) const { return slope + curvature * (x - origin); }
};

/// The least-squares line and parabola through the picks' times. Too few picks lower the degree.
[[nodiscard]] Trend fitLine(std::span<const Pick> picks);
[[nodiscard]] Trend fitParabola(std::span<const Pick> picks);

}  // namespace nipwave
