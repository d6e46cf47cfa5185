#pragma once

#include <optional>
#include <span>

#include "nipwave/base/progress.hpp"
#include "nipwave/model/point.hpp"
#include "nipwave/seismic/section.hpp"
#include "nipwave/wells/well.hpp"

namespace nipwave {

/// A well in a line's frame. Both are in one unit.
struct PlacedWell {
  Well well;
  Point reference;           ///< of depth zero: x along the line, z down from its datum
  MapPoint direction{1, 0};  ///< of the line there, on the map
  double distance = 0;       ///< of the head from the line

  /// Projected onto the line.
  [[nodiscard]] Point pointAt(double depth) const;
};

/// At `x`, or else where the line passes nearest to the well's head. `datum` is the elevation of z = 0, if it is known.
/// Warns of what it assumes about the reference, and of a well beside the line; throws Error for one far from it.
[[nodiscard]] PlacedWell placeWell(Well well, std::span<const Station> stations, std::optional<double> x,
                                   std::optional<double> datum, Progress progress = {});

/// The vertical two-way time that a well measures between two of its points.
struct WellInterval {
  Point top;
  Point bottom;
  double time = 0;
  double error = 0;  ///< a standard deviation
};

/// A well's velocities as data for an inversion, from the top down and not overlapping: the sonic log in stretches of
/// about `length`, with its drift corrected to the checkshots, and the checkshots alone where there is no log.
[[nodiscard]] std::vector<WellInterval> wellIntervals(const PlacedWell& placed, double length);

}  // namespace nipwave
