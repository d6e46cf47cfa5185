#pragma once

#include "nipwave/wells/placed_well.hpp"

namespace nipwave {

/// The vertical two-way time that a well measures between two of its points.
struct WellInterval {
  Point top;
  Point bottom;
  double time = 0;
  double error = 0;  ///< a standard deviation
  /// The same for what the rock may change by, between the well and the line.
  double errorFromDistance = 0;
};

/// A well's velocities as data for an inversion, from the top down and not overlapping: the sonic log in stretches of
/// about `length`, with its drift corrected to the checkshots, and the checkshots alone where there is no log.
/// A tie counts as checkshots at both ends of the log.
[[nodiscard]] std::vector<WellInterval> wellIntervals(const PlacedWell& placed, double length);

/// The datum for a marker that the line shows at this time from its own datum.
[[nodiscard]] WellInterval markerInterval(const PlacedWell& placed, Point marker, double time);

}  // namespace nipwave
