#pragma once

#include <optional>
#include <string>
#include <vector>

#include "nipwave/base/units.hpp"
#include "nipwave/seismic/map_point.hpp"

// What the surveyor and the observer bring home: where the stations are, and which of them each record used.
namespace nipwave {

/// The name of a surveyed point.
struct Peg {
  std::string line;  ///< empty where there is only one
  double number = absent;
  int index = 1;  ///< counts the times that the point was moved
};

struct FieldPoint {
  Peg peg;
  MapPoint place{absent, absent};
  double elevation = absent;  ///< of the ground
  double depth = 0;           ///< below the ground
  double staticShift = 0;     ///< seconds

  [[nodiscard]] bool located() const { return !std::isnan(place.x); }
};

/// A source, and the stations that a run of its record's channels were on. A record may have several of these.
struct FieldShot {
  std::optional<int> record;  ///< none for a source point that recorders' headers name by its peg
  FieldPoint source;          ///< if it is not located, it lies at its peg among the stations
  int firstChannel = 1;
  std::optional<int> lastChannel;
  int channelStep = 1;
  Peg firstStation;             ///< without a number, the headers name the stations or the spread is fixed
  double lastStation = absent;  ///< without it, each further channel is on the next station
};

struct FieldGeometry {
  std::vector<FieldPoint> stations;
  std::vector<FieldShot> shots;
  std::optional<LengthUnit> unit;
  bool geographic = false;  ///< places are longitude and latitude, in degrees
};

/// Ascending, with runs joined as in "1-5, 9", and cut short if it would be very long.
[[nodiscard]] std::string numberList(std::vector<double> numbers);

}  // namespace nipwave
