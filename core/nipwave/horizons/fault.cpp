#include "nipwave/horizons/fault.hpp"

#include <algorithm>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

/// Where two segments meet. Which side a point lies on does not depend on the units of the two axes.
std::optional<Point> meetingOf(Point a, Point b, Point c, Point d) {
  const auto side = [](Point from, Point to, Point point) {
    return (to.x - from.x) * (point.z - from.z) - (to.z - from.z) * (point.x - from.x);
  };
  const double ofA = side(c, d, a), ofB = side(c, d, b);
  if (!(ofA * ofB <= 0 && side(a, b, c) * side(a, b, d) <= 0) || ofA == ofB) return {};
  return a + ofA / (ofA - ofB) * (b - a);
}

}  // namespace

std::optional<double> Fault::xAt(double time) const {
  for (size_t i = 1; i < points.size(); ++i) {
    const Point from = points[i - 1], to = points[i];
    if (from.z != to.z && (time - from.z) * (time - to.z) <= 0)
      return std::lerp(from.x, to.x, (time - from.z) / (to.z - from.z));
  }
  return {};
}

void validate(const Fault& fault) {
  const std::vector<Point>& points = fault.points;
  if (points.size() < 2) throw Error(phrase("The fault %1 needs at least two points.", fault.name));
  for (size_t i = 1; i < points.size(); ++i) {
    for (size_t j = i + 2; j < points.size(); ++j) {
      const auto meeting = meetingOf(points[i - 1], points[i], points[j - 1], points[j]);
      if (!meeting) continue;
      throw Error(phrase("The fault %1 would cross itself at x = %2 and %3 s. Draw it from one end to the other.",
                         fault.name, std::round(meeting->x), std::round(1000 * meeting->z) / 1000));
    }
  }
}

bool crossesFault(std::span<const Fault> faults, Point from, Point to) {
  return std::ranges::any_of(faults, [&](const Fault& fault) {
    const auto meets = [&](Point a, Point b) { return meetingOf(from, to, a, b).has_value(); };
    return std::ranges::adjacent_find(fault.points, meets) != fault.points.end();
  });
}

std::string nextFaultName(std::span<const Fault> faults) {
  for (int number = 1;; ++number) {
    std::string name = std::string("F").append(std::to_string(number));
    if (std::ranges::count(faults, name, &Fault::name) == 0) return name;
  }
}

}  // namespace nipwave
