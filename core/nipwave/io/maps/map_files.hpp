#pragma once

#include <filesystem>

#include "nipwave/base/progress.hpp"
#include "nipwave/maps/gridding.hpp"

// docs/formats/maps.md describes these files.
namespace nipwave {

/// ZMAP+ if the name ends in .zmap or .dat, and otherwise XYZ. Times are written in milliseconds, as mapping programs
/// expect them.
void writeMapGrid(const std::filesystem::path& path, const MapGrid& grid, const std::string& horizon, Domain domain,
                  LengthUnit unit);

/// The lines and wells. GeoJSON is in longitudes and latitudes, so it takes the name of the map's `projection`, as
/// Projection does. Without one it holds the map's own coordinates, and warns of that.
[[nodiscard]] std::string geoJsonText(const Atlas& atlas, const std::string& chosen, Progress progress = {});

/// A CSV table with a row for each crossing. `reference` is as `lineCorrections` takes it.
[[nodiscard]] std::string lineMistiesTable(const Atlas& atlas, int reference);

}  // namespace nipwave
