#pragma once

#include <span>
#include <vector>

#include "nipwave/seismic/map_point.hpp"

namespace nipwave {

/// A smooth line on the map, along which distances are measured. Past its ends it goes on straight.
class CentreLine {
 public:
  struct Knot {
    MapPoint place;
    MapPoint tangent{1, 0};  ///< of unit length
  };

  /// The map's X axis.
  CentreLine() = default;
  /// Straight from corner to corner, except within `rounding` of each, where it takes the bend in a curve. Distances
  /// count from the first corner.
  CentreLine(std::vector<MapPoint> corners, double rounding);
  [[nodiscard]] static CentreLine straight(MapPoint origin, MapPoint direction);

  [[nodiscard]] bool bends() const { return knots_.size() > 1; }
  /// The angle between the directions that differ most, in radians.
  [[nodiscard]] double turning() const;
  [[nodiscard]] Knot at(double distance) const;
  /// Of the line's point that is nearest.
  [[nodiscard]] double distanceOf(MapPoint point) const;

 private:
  [[nodiscard]] size_t nearestKnot(MapPoint point) const;

  std::vector<Knot> knots_{Knot{}};  ///< evenly spaced
  double step_ = 1;
};

/// The straight line that is closest to the points, heading east, with its zero at their mean.
[[nodiscard]] CentreLine axisThrough(std::span<const MapPoint> points);

/// The line down the middle of `points`, in legs no shorter than `shortestLeg`; straight unless they clearly bend.
/// `skeleton` are those of them that scatter least, and show the way round sharp bends.
[[nodiscard]] CentreLine centreLineThrough(std::span<const MapPoint> points, std::span<const MapPoint> skeleton,
                                           double shortestLeg);

}  // namespace nipwave
