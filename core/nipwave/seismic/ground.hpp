#pragma once

#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/seismic/survey.hpp"

// The floating datum: a smoothed ground, from which the times of a stack count.
namespace nipwave {

/// Sets each station's z to the mean depth of the sources and receivers around it, smoothed by a Gaussian whose
/// deviation is a quarter of the longest offset. Hills that a spread spans then leave no trace in the section.
void placeOnGround(std::span<Station> stations, std::span<const TraceGeometry> traces);

/// Whether a line with this velocity at its surface was shot in water. Wet ground can be just as fast, but only water
/// keeps the sources level, and a split spread above sea level stands on land. `period` is the dominant one.
[[nodiscard]] bool isShotInWater(const Survey& line, double velocity, double period);

struct GroundShape {
  double z = 0;
  double slope = 0;  ///< dz/dx
  double bend = 0;   ///< d2z/dx2
};

/// From the depths of a station and its neighbours.
[[nodiscard]] GroundShape groundAt(std::span<const Station> stations, int index);

/// A time section moved vertically at `velocity` from the floating datum to the flat one, z = 0.
[[nodiscard]] Section atFlatDatum(const Section& section, double velocity);
/// Every section of a stack, at its v0.
[[nodiscard]] StackedLine atFlatDatum(StackedLine line);

}  // namespace nipwave
