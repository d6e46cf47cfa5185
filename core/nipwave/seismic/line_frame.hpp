#pragma once

#include <span>
#include <vector>

#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// A place on the map, or a step between two.
struct MapPoint {
  double x = 0;
  double y = 0;

  [[nodiscard]] double length() const { return std::hypot(x, y); }
  [[nodiscard]] MapPoint operator+(MapPoint other) const { return {x + other.x, y + other.y}; }
  [[nodiscard]] MapPoint operator-(MapPoint other) const { return {x - other.x, y - other.y}; }
  [[nodiscard]] MapPoint operator*(double factor) const { return {x * factor, y * factor}; }
  auto operator<=>(const MapPoint&) const = default;
};

/// A trace's source and receiver, seen from above.
struct MapTrace {
  MapPoint source;
  MapPoint receiver;

  [[nodiscard]] MapPoint midpoint() const { return (source + receiver) * 0.5; }
  [[nodiscard]] double offset() const { return (receiver - source).length(); }
};

/// Turns map coordinates into distances along a line and across it.
class LineFrame {
 public:
  /// The map's own axes.
  LineFrame() = default;
  /// The map's X where Y is constant, and the map's own axes for traces that cover an area. Otherwise the distance
  /// along a smooth centre line through the midpoints, growing with `ranks` (one a trace, such as CDP numbers), or
  /// eastwards if they are all the same. The order of the traces does not matter.
  LineFrame(std::span<const MapTrace> traces, std::span<const int> ranks);

  /// Whether x is a distance along the line, whose zero is still to be chosen, rather than the map's X.
  [[nodiscard]] bool measuresDistance() const { return measuresDistance_; }
  /// Keeps the distance from source to receiver, also where the line bends.
  [[nodiscard]] MapTrace toLine(const MapTrace& trace) const;
  /// The place on the centre line.
  [[nodiscard]] MapPoint toMap(double x) const;

  /// Whether the midpoints spread over an area, as those of a 3-D survey do, rather than along a straight or crooked
  /// line.
  [[nodiscard]] static bool coversArea(std::span<const MapTrace> traces);

 private:
  struct Knot {
    double along = 0;  ///< on the straight axis
    double across = 0;
    double distance = 0;  ///< on the centre line
    double angle = 0;
  };

  void fitAxis(const std::vector<MapPoint>& points);
  void fitCentreLine(const std::vector<MapPoint>& points, double shortestLeg);
  [[nodiscard]] Knot knotAt(double value, double Knot::* coordinate) const;

  MapPoint origin_;
  MapPoint axis_{1, 0};
  std::vector<Knot> knots_;  ///< none on a straight line
  double sense_ = 1;
  bool measuresDistance_ = false;
};

/// For 2-D prestack methods: throws an Error that names a 3-D survey, a VSP, a stacked section or missing geometry.
void requireLine(const Survey& survey);

}  // namespace nipwave
