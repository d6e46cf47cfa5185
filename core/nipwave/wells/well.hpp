#pragma once

#include <string>
#include <vector>

#include "nipwave/base/units.hpp"
#include "nipwave/seismic/map_point.hpp"

// A well as it was measured. Depths are measured along the hole from its reference, such as the kelly bushing.
namespace nipwave {

/// What was not logged is `absent`.
struct LogSample {
  double depth = 0;
  double velocity = absent;
  double density = absent;  ///< g/cm³
};

struct Checkshot {
  double depth = 0;
  double time = 0;  ///< two-way and vertical, from the seismic datum
};

struct FormationTop {
  std::string name;
  double depth = 0;
};

/// One station of a deviation survey. Angles are degrees, from the vertical and clockwise from north.
struct Deviation {
  double depth = 0;
  double inclination = 0;
  double azimuth = 0;
};

struct TrackPoint {
  double depth = 0;
  double verticalDepth = 0;  ///< below the reference
  MapPoint displacement;     ///< from the well's head
};

/// Every list ascends in depth.
struct Well {
  std::string name;
  LengthUnit unit = LengthUnit::Metre;
  MapPoint head{absent, absent};
  double referenceElevation = absent;  ///< above sea level
  double groundElevation = absent;
  std::vector<LogSample> log;
  std::vector<Checkshot> checkshots;
  std::vector<FormationTop> tops;
  std::vector<TrackPoint> track;  ///< empty for a vertical well

  /// Linear between the track's points, and straight on beyond them.
  [[nodiscard]] TrackPoint pointAt(double depth) const;
  /// Where the hole first reaches a vertical depth.
  [[nodiscard]] double depthOfVertical(double verticalDepth) const;
};

/// Enough measured depths to draw the hole, from its head to the deepest thing that is known of it.
[[nodiscard]] std::vector<double> depthsAlong(const Well& well);

/// The track by minimum curvature, from the head: circular arcs between the stations, which ascend in depth.
[[nodiscard]] std::vector<TrackPoint> trackOf(const std::vector<Deviation>& survey);

}  // namespace nipwave
