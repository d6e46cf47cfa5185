#include "nipwave/seismic/course.hpp"

namespace nipwave {

std::vector<Station> courseOf(std::span<const Station> stations) {
  constexpr size_t mostLegs = 128;
  if (stations.size() <= mostLegs) return {stations.begin(), stations.end()};
  std::vector<Station> course(mostLegs + 1);
  for (size_t i = 0; i <= mostLegs; ++i) course[i] = stations[i * (stations.size() - 1) / mostLegs];
  return course;
}

Station stationAt(std::span<const Station> course, double x) {
  const auto after = std::ranges::upper_bound(course, x, {}, &Station::x);
  if (after == course.begin()) return course.front();
  if (after == course.end()) return course.back();
  const Station& before = after[-1];
  const auto between = [&, share = (x - before.x) / (after->x - before.x)](auto member) {
    return std::lerp(static_cast<double>(before.*member), static_cast<double>(*after.*member), share);
  };
  return {static_cast<int>(std::lround(between(&Station::cdp))), x, between(&Station::easting),
          between(&Station::northing), between(&Station::z)};
}

Approach nearestApproach(std::span<const Station> course, MapPoint place) {
  Approach best{course.front().x, (place - placeOf(course.front())).length()};
  for (size_t i = 1; i < course.size(); ++i) {
    const MapPoint leg = placeOf(course[i]) - placeOf(course[i - 1]);
    if (leg.length() == 0) continue;
    const MapPoint from = place - placeOf(course[i - 1]);
    const double share = std::clamp(from.seenAlong(leg).x / std::pow(leg.length(), 2), 0.0, 1.0);
    const double distance = (from - leg * share).length();
    if (distance < best.distance) best = {std::lerp(course[i - 1].x, course[i].x, share), distance};
  }
  return best;
}

std::vector<Intersection> intersectionsOf(std::span<const Station> course, std::span<const Station> other) {
  // Lines that nearly follow each other would cross at every wiggle.
  const double leastSine = std::sin(radians(3));
  constexpr Interval within{-1e-9, 1 + 1e-9};
  std::vector<Intersection> found;
  for (size_t i = 1; i < course.size(); ++i) {
    const MapPoint start = placeOf(course[i - 1]), leg = placeOf(course[i]) - start;
    for (size_t k = 1; k < other.size(); ++k) {
      const MapPoint apart = placeOf(other[k - 1]) - start, otherLeg = placeOf(other[k]) - placeOf(other[k - 1]);
      const double turn = otherLeg.seenAlong(leg).y;
      const double share = otherLeg.seenAlong(apart).y / turn, otherShare = leg.seenAlong(apart).y / turn;
      if (!within.contains(share) || !within.contains(otherShare)) continue;
      if (std::abs(turn) < leastSine * leg.length() * otherLeg.length()) continue;
      const double x = std::lerp(course[i - 1].x, course[i].x, share);
      // One at a station belongs to the legs on both sides of it.
      const auto same = [&](const Intersection& known) { return std::abs(known.x - x) < 1e-6 * leg.length(); };
      if (std::ranges::none_of(found, same))
        found.push_back({start + leg * share, x, std::lerp(other[k - 1].x, other[k].x, otherShare)});
    }
  }
  std::ranges::sort(found, {}, &Intersection::x);
  return found;
}

}  // namespace nipwave
