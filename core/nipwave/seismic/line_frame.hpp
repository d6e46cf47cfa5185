#pragma once

#include <span>
#include <vector>

#include "nipwave/seismic/centre_line.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// Turns map coordinates into distances along a line and across it.
class LineFrame {
 public:
  /// The map's own axes.
  LineFrame() = default;
  /// The map's X where Y is constant, and the map's own axes for traces that cover an area. Otherwise the distance
  /// along a smooth centre line through the midpoints, growing with `ranks` (one a trace, such as CDP numbers), or
  /// eastwards if they are all the same. The order of the traces does not matter. `drawn` are the corners of a
  /// centre line that the user has chosen, if any.
  LineFrame(std::span<const MapTrace> traces, std::span<const int> ranks, const std::vector<MapPoint>& drawn = {});

  /// Whether x is a distance along the line, whose zero is still to be chosen, rather than the map's X.
  [[nodiscard]] bool measuresDistance() const { return measuresDistance_; }
  [[nodiscard]] bool bendsSharply() const { return line_.turning() > radians(60); }
  /// Keeps the distance from source to receiver, also where the line bends.
  [[nodiscard]] MapTrace toLine(const MapTrace& trace) const;
  /// The place on the centre line.
  [[nodiscard]] MapPoint toMap(double x) const;

  /// Whether the midpoints spread over an area, as those of a 3-D survey do, rather than along a straight or crooked
  /// line.
  [[nodiscard]] static bool coversArea(std::span<const MapTrace> traces);

 private:
  CentreLine line_;
  double sense_ = 1;
  bool measuresDistance_ = false;
};

/// For 2-D prestack methods: throws an Error that names a 3-D survey, a VSP, a stacked section or missing geometry.
void requireLine(const Survey& survey);

}  // namespace nipwave
