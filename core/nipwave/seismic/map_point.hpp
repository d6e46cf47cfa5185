#pragma once

#include <cmath>
#include <compare>

namespace nipwave {

/// A place on the map, or a step between two.
struct MapPoint {
  double x = 0;
  double y = 0;

  [[nodiscard]] double length() const { return std::hypot(x, y); }
  [[nodiscard]] MapPoint operator+(MapPoint other) const { return {x + other.x, y + other.y}; }
  [[nodiscard]] MapPoint operator-(MapPoint other) const { return {x - other.x, y - other.y}; }
  [[nodiscard]] MapPoint operator*(double factor) const { return {x * factor, y * factor}; }
  /// The components along the unit vector `axis`, and across it to the left.
  [[nodiscard]] MapPoint seenAlong(MapPoint axis) const { return {x * axis.x + y * axis.y, y * axis.x - x * axis.y}; }
  auto operator<=>(const MapPoint&) const = default;
};

/// A trace's source and receiver, seen from above.
struct MapTrace {
  MapPoint source;
  MapPoint receiver;

  [[nodiscard]] MapPoint midpoint() const { return (source + receiver) * 0.5; }
  [[nodiscard]] double offset() const { return (receiver - source).length(); }
};

}  // namespace nipwave
