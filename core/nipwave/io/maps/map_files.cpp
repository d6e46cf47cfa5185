#include "nipwave/io/maps/map_files.hpp"

#include <nlohmann/json.hpp>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/horizon_formats.hpp"
#include "nipwave/io/tables/table_cells.hpp"
#include "nipwave/io/traces/projection.hpp"
#include "nipwave/maps/line_misties.hpp"

namespace nipwave {
namespace {

std::string xyzText(const MapGrid& grid, double factor) {
  std::string text;
  for (int row = 0; row < grid.north.count(); ++row) {
    for (int column = 0; column < grid.east.count(); ++column) {
      if (std::isnan(grid.at(column, row))) continue;
      text += roundedText(grid.east.at(column), 11) + ' ' + roundedText(grid.north.at(row), 11) + ' ' +
              fixedText(factor * grid.at(column, row), 3) + '\n';
    }
  }
  return text;
}

/// Column after column, each from the north and on lines of its own.
std::string zmapText(const MapGrid& grid, double factor, const std::string& comment) {
  constexpr int perLine = 5, width = 15;
  const std::string null = "-99999.000";
  std::string text = "! " + comment + "\n@HORIZON, GRID, " + std::to_string(perLine) + '\n' + std::to_string(width) +
                     ", " + null + ", , 3, 1\n" + std::to_string(grid.north.count()) + ", " +
                     std::to_string(grid.east.count());
  for (const double edge : {grid.east.first(), grid.east.last(), grid.north.first(), grid.north.last()})
    text += ", " + fixedText(edge, 4);
  text += "\n0.0, 0.0, 0.0\n@\n";
  for (int column = 0; column < grid.east.count(); ++column) {
    for (int i = 1; i <= grid.north.count(); ++i) {
      const double value = grid.at(column, grid.north.count() - i);
      const std::string field = std::isnan(value) ? null : fixedText(factor * value, 3);
      text.append(std::max<std::ptrdiff_t>(width - std::ssize(field), 1), ' ').append(field);
      if (i % perLine == 0 || i == grid.north.count()) text += '\n';
    }
  }
  return text;
}

}  // namespace

void writeMapGrid(const std::filesystem::path& path, const MapGrid& grid, const std::string& horizon, Domain domain,
                  LengthUnit unit) {
  const double factor = domain == Domain::Time ? 1000 : 1;
  const std::string ending = lowerCase(path.extension().string());
  const std::string values = domain == Domain::Time ? "two-way time in ms" : std::string("depth in ") + symbol(unit);
  writeFile(path, ending == ".zmap" || ending == ".dat" ? zmapText(grid, factor, onOneLine(horizon) + ": " + values)
                                                        : xyzText(grid, factor));
}

std::string geoJsonText(const Atlas& atlas, const std::string& chosen, Progress progress) {
  using nlohmann::json;
  const std::string& projection = chosen.empty() ? atlas.projection : chosen;
  std::optional<Projection> toGlobe;
  if (projection == "utm" || projection == "local")
    throw UsageError(
        phrase("Map coordinates do not tell their zone. Give --projection as a code, such as EPSG:31983."));
  if (projection.empty()) {
    progress.warn(
        phrase("Without --projection, the GeoJSON holds map coordinates, which most programs take for degrees."));
  } else {
    toGlobe.emplace(projection, MapPoint(), atlas.unit);
  }
  json features = json::array();
  const auto add = [&](const std::string& name, const char* kind, std::span<const MapPoint> places) {
    json coordinates;
    for (MapPoint place : places) {
      if (toGlobe) place = toGlobe->degreesAt(place);
      coordinates.push_back({std::round(place.x * 1e8) / 1e8, std::round(place.y * 1e8) / 1e8});
    }
    const bool point = places.size() == 1;
    features.push_back(
        {{"type", "Feature"},
         {"properties", {{"name", name}, {"kind", kind}}},
         {"geometry",
          {{"type", point ? "Point" : "LineString"}, {"coordinates", point ? coordinates[0] : coordinates}}}});
  };
  for (const AtlasLine& line : atlas.lines) {
    std::vector<MapPoint> places;
    std::ranges::transform(line.course, std::back_inserter(places), placeOf);
    add(line.name, "line", places);
  }
  for (const auto& [name, track] : atlas.wells) {
    add(name, "well", std::span(track).first(1));
    if (track.size() > 1) add(name, "well track", track);
  }
  return json{{"type", "FeatureCollection"}, {"features", std::move(features)}}.dump(-1, ' ', false,
                                                                                     json::error_handler_t::replace) +
         '\n';
}

std::string lineMistiesTable(const Atlas& atlas, int reference) {
  std::string text =
      std::string("# unit: ") + symbol(atlas.unit) +
      "\nline,other_line,easting,northing,x,other_x,correlation,time,phase,depth,time_left,phase_left,depth_left\n";
  const std::vector<LineOffset> corrections = lineCorrections(atlas, reference);
  for (const LineCrossing& crossing : atlas.crossings) {
    const auto& [place, x, otherX] = crossing.where;
    text += textCell(atlas.lines[crossing.line].name) + ',' + textCell(atlas.lines[crossing.other].name) +
            numberCells({place.x, place.y, x, otherX}, 9) + numberCells({crossing.stacks.correlation}, 3);
    for (const auto& [time, phase, depth] : {mistieAt(atlas, crossing), mistieLeft(atlas, crossing, corrections)})
      text += numberCells({time, phase, depth}, 4);
    text += '\n';
  }
  return text;
}

}  // namespace nipwave
