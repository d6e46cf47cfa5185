#pragma once

#include <span>
#include <vector>

#include "nipwave/seismic/map_point.hpp"
#include "nipwave/seismic/section.hpp"

// A line as it runs on the map. A course has at least one station, and they ascend in x.
namespace nipwave {

[[nodiscard]] inline MapPoint placeOf(const Station& station) { return {station.easting, station.northing}; }

/// Enough of a line's stations to draw it on a map, and to find where others cross it.
[[nodiscard]] std::vector<Station> courseOf(std::span<const Station> stations);

/// Interpolated, and that of the nearer end beyond them.
[[nodiscard]] Station stationAt(std::span<const Station> course, double x);

/// Where a line passes nearest to a place.
struct Approach {
  double x = 0;
  double distance = 0;
};
[[nodiscard]] Approach nearestApproach(std::span<const Station> course, MapPoint place);

struct Intersection {
  MapPoint place;
  double x = 0;
  double otherX = 0;
};
/// Ascending in x.
[[nodiscard]] std::vector<Intersection> intersectionsOf(std::span<const Station> course,
                                                        std::span<const Station> other);

}  // namespace nipwave
