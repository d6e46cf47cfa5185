#pragma once

#include <span>
#include <string>
#include <vector>

#include "nipwave/base/interval.hpp"
#include "nipwave/model/point.hpp"

namespace nipwave {

using Polygon = std::vector<Point>;

/// By the even-odd rule.
[[nodiscard]] bool contains(std::span<const Point> polygon, Point point);

/// Within a polygon in depth, the velocity stays in a range. A range of one value fixes it.
struct VelocityBound {
  Polygon outline;
  Interval velocities;

  bool operator==(const VelocityBound&) const = default;
};

/// The interpreter's own reading of an event in an image gather of the starting model: it lies `shift` deeper at
/// `offset` than at zero offset. It replaces the automatic picks around it.
struct MoveoutCorrection {
  Point position;
  double offset = 0;
  double shift = 0;

  bool operator==(const MoveoutCorrection&) const = default;
};

/// What the interpreter tells the tomography.
struct Steering {
  std::vector<VelocityBound> bounds;
  /// The names of the horizons at which the velocity may jump.
  std::vector<std::string> sharpHorizons;
  /// Automatic picks within these are switched off. A point's z is a time of the stack.
  std::vector<Polygon> excludedPicks;
  std::vector<MoveoutCorrection> corrections;

  bool operator==(const Steering&) const = default;
};

/// Throws Error for a bound or a correction that makes no sense.
void validate(const Steering& steering);

}  // namespace nipwave
