#pragma once

#include <optional>
#include <span>

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/seismic/section.hpp"

// Between positions along our line and the map coordinates and CDP numbers by which other programs know a horizon.
namespace nipwave {

/// A pick with its place in the world. Whatever a file does not give is `absent`, `pick.x` included.
struct MapPick {
  Pick pick;
  double easting = absent;
  double northing = absent;
  double cdp = absent;
  std::string line;  ///< the name of the 2-D line that it was picked on
  int trace = 0;     ///< counted from 1 along that line
};

struct MapHorizon {
  Horizon blank;  ///< name, colour and ordering, without picks
  std::vector<MapPick> picks;
};

enum class PlaceBy { Automatic, Coordinates, Cdp };

struct PlacementOptions {
  PlaceBy by = PlaceBy::Automatic;
  /// How far beside the line a point may lie; two trace spacings if empty.
  std::optional<double> tolerance;
  /// Of a file that covers several lines, the one to take.
  std::string lineName;

  bool operator==(const PlacementOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(PlacementOptions& options);

/// The place of a pick, interpolated between the stations, of which there is at least one. Its CDP is the nearest's.
[[nodiscard]] MapPick onMap(const Pick& pick, std::span<const Station> stations);

/// The x along the line of each point, from its coordinates; absent for one that lies further than `tolerance` beside
/// it.
[[nodiscard]] std::vector<double> positionsOnLine(std::span<const MapPick> points, std::span<const Station> stations,
                                                  double tolerance);

/// The horizons where they meet the line. Of a surface, each trace takes the nearest point. One that misses the line is
/// left out with a warning that gives the distance; if all do, that is an Error.
[[nodiscard]] std::vector<Horizon> placedOnLine(std::span<const MapHorizon> horizons, std::span<const Station> stations,
                                                LengthUnit unit, const PlacementOptions& options = {},
                                                Progress progress = {});

}  // namespace nipwave
