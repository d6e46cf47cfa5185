#include "nipwave/io/tables/horizon_exchange.hpp"

#include <array>
#include <set>
#include <utility>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/horizons/editing.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/horizon_formats.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

namespace map_column {
enum : int { Name, X, Easting, Northing, Cdp, T0, Line };
}

constexpr std::array<ColumnSpec, 7> mapColumns{{
    {"horizon", "horizon_name name reflector event surface horizonte", false},
    {"x", "x0 midpoint xm cmp_x cdp_x distance"},
    {"easting", "east utm_x"},
    {"northing", "north y utm_y cmp_y cdp_y"},
    {"cdp", "cmp trace trace_nr"},
    {"t0", "t₀ twt time t z", true, ColumnSpec::Need::Required},
    {"line", "line_name", false},
}};

MapPick placeIn(const Table& table, int row) {
  const int east = table.has(map_column::Easting) ? map_column::Easting : map_column::X;
  return {{absent, table.number(row, map_column::T0)},
          table.number(row, east),
          table.number(row, map_column::Northing),
          table.number(row, map_column::Cdp),
          cellText(std::string(table.text(row, map_column::Line)))};
}

/// A table of picks that also says where on the map each x is. Its attributes are kept.
std::vector<MapHorizon> mappedPicks(const Table& table, std::string_view bytes, const std::string& name,
                                    const TableOptions& options, Progress progress) {
  std::map<double, MapPick> places;
  for (int row = 0; row < table.rowCount(); ++row)
    if (const double x = table.number(row, map_column::X); !std::isnan(x)) places.emplace(x, placeIn(table, row));
  TableOptions unconverted = options;
  unconverted.unit.reset();
  const PickTable picks = parsePickTable(bytes, name, unconverted, progress);
  const double scale = picks.unit && options.unit ? metresPer(*picks.unit) / metresPer(*options.unit) : 1;
  const double perX = table.unit(map_column::X) == "km" ? 1000 : 1;

  std::vector<MapHorizon> horizons;
  for (const Horizon& horizon : picks.horizons) {
    if (horizon.picks.empty()) continue;
    MapHorizon& mapped = horizons.emplace_back(MapHorizon{{horizon.name, {}, horizon.colour, horizon.ordered}});
    for (const Pick& pick : horizon.picks) {
      const auto place = places.lower_bound(pick.x / perX - 1e-9);
      if (place == places.end()) continue;
      MapPick& point = mapped.picks.emplace_back(place->second);
      point.pick = pick;
      for (double* length : {&point.easting, &point.northing, &point.pick.spread, &point.pick.z}) *length *= scale;
      for (double* curvature : {&point.pick.kNip, &point.pick.kN}) *curvature /= scale;
    }
  }
  return horizons;
}

/// A table of times at coordinates or CDPs.
std::vector<MapHorizon> mappedTimes(std::string_view bytes, const std::string& name, const TableOptions& options,
                                    Progress progress) {
  const Table table(bytes, name, mapColumns, options, progress);
  std::vector<double> times(table.rowCount());
  for (int row = 0; row < table.rowCount(); ++row) {
    const double time = table.number(row, map_column::T0);
    times[row] = isNullTime(time) ? absent : time;
  }
  const double factor = secondsPerTableTime(table.unit(map_column::T0), times, options, name);
  std::vector<MapHorizon> horizons;
  std::string current = std::filesystem::path(name).stem();
  for (int row = 0; row < table.rowCount(); ++row) {
    if (const auto cell = table.text(row, map_column::Name); !cell.empty()) current = cellText(std::string(cell));
    MapHorizon& horizon = horizonNamed(horizons, current);
    if (!std::isnan(times[row])) horizon.picks.emplace_back(placeIn(table, row)).pick.t0 = times[row] * factor;
  }
  return horizons;
}

/// Our table of picks, with three more columns.
std::string picksWithPlaces(std::span<const Horizon> horizons, const LineMap& line) {
  const std::string plain = picksText(horizons, line.unit);
  std::string text;
  bool titled = false;
  for (std::string_view rest = plain; !rest.empty();) {
    const std::string_view start = rest;
    const auto cells = takeRecord(rest, ',').cells;
    text += start.substr(0, start.size() - rest.size() - 1);
    if (start.starts_with('#')) {
      text += '\n';
    } else if (!std::exchange(titled, true)) {
      text += ",cdp,easting,northing\n";
    } else if (const auto x = parseNumber(cells[1])) {
      const MapPick place = onMap({*x}, line.stations);
      for (const double value : {place.cdp, place.easting, place.northing}) text.append(",").append(exactText(value));
      text += '\n';
    } else {
      text += ",,,\n";
    }
  }
  return text;
}

void warnIfOffLine(const Horizon& horizon, const LineMap& line, Progress progress) {
  const double margin = stationSpacing(line.stations);
  const Interval extent{line.stations.front().x - margin, line.stations.back().x + margin};
  const auto beyond = [&](const Pick& pick) { return std::abs(pick.x - extent.clamp(pick.x)); };
  const auto off = std::ranges::count_if(horizon.picks, [&](const Pick& pick) { return beyond(pick) > 0; });
  if (off == 0) return;
  if (off < std::ssize(horizon.picks)) {
    progress.warn(phrase("%1: picks beyond the ends of the line: %2.", horizon.name, off));
    return;
  }
  progress.warn(phrase("%1 misses the line: its nearest pick is %2 %3 beyond the end.", horizon.name,
                       beyond(std::ranges::min(horizon.picks, {}, beyond)) + margin,
                       symbol(line.unit.value_or(LengthUnit::Metre))));
}

}  // namespace

HorizonFormat horizonFormatFor(const std::filesystem::path& file) {
  const std::string extension = lowerCase(file.extension().string());
  if (extension == ".iesx") return HorizonFormat::Iesx;
  return extension == ".dat" || extension == ".txt" ? HorizonFormat::OpendTect : HorizonFormat::Csv;
}

std::vector<Horizon> parseHorizons(std::string_view bytes, const std::string& name, const LineMap& line,
                                   const PlacementOptions& placement, TableOptions table, Progress progress) {
  table.unit = line.unit;
  const auto [text, guessed] = decodeText(bytes, name, table.encoding);
  std::vector<MapHorizon> mapped;
  if (const bool iesx = looksLikeIesx(text); iesx || looksLikeOpendTect(text)) {
    if (std::ranges::count(text, '\n') > mostTableRows)
      throw Error(phrase("%1 has more than %2 rows. Export only the area around the line.", name, mostTableRows));
    mapped = iesx ? parseIesx(text, name, table, progress) : parseOpendTect(text, name, table, progress);
    std::vector<Horizon> named(mapped.size());
    std::ranges::transform(mapped, named.begin(), &MapHorizon::blank);
    warnOfLikeNames(named, name, progress);
    for (const Horizon& horizon : named) {
      if (guessed && warnIfGarbled(horizon.name, name, progress)) break;
    }
  } else {
    const Table cells(bytes, name, mapColumns, table);
    const bool hasPlaces = cells.has(map_column::Northing) || cells.has(map_column::Cdp);
    // Beside a Y and no easting, X is a map coordinate too.
    const bool hasX = cells.has(map_column::X) && cells.has(map_column::Easting) == cells.has(map_column::Northing);
    if (!hasPlaces || (hasX && line.stations.empty())) {
      auto horizons = parsePicks(bytes, name, table, progress);
      std::ranges::transform(horizons, horizons.begin(), withBranchNumbers);
      if (!line.stations.empty())
        for (const Horizon& horizon : horizons) warnIfOffLine(horizon, line, progress);
      return horizons;
    }
    mapped = hasX ? mappedPicks(cells, bytes, name, table, progress) : mappedTimes(bytes, name, table, progress);
  }
  if (mapped.empty()) throw Error(phrase("%1 has no points. Export the horizon again.", name));
  try {
    return placedOnLine(mapped, line.stations, line.unit.value_or(LengthUnit::Metre), placement, progress);
  } catch (const Error& error) {
    throw Error(name + ": " + error.what());
  }
}

std::vector<Horizon> importHorizons(const std::filesystem::path& file, const LineMap& line,
                                    const PlacementOptions& placement, const TableOptions& table, Progress progress) {
  return parseHorizons(readFile(file), file.string(), line, placement, table, progress);
}

std::string horizonsText(std::span<const Horizon> horizons, const LineMap& line, HorizonFormat format,
                         Progress progress) {
  if (line.stations.empty()) {
    if (format == HorizonFormat::Csv) return picksText(horizons, line.unit);
    throw Error(phrase("This format holds map coordinates and CDP numbers, so it needs the line."));
  }
  for (const Horizon& horizon : horizons) warnIfOffLine(horizon, line, progress);
  if (format == HorizonFormat::Csv) return picksWithPlaces(horizons, line);

  std::vector<MapHorizon> mapped;
  for (const Horizon& horizon : horizons) {
    MapHorizon& one = mapped.emplace_back(MapHorizon{{horizon.name}});
    std::set<double> traces;
    const Horizon numbered = withBranchNumbers(horizon);
    for (const Pick& pick : picksAt(numbered, unfoldingOrder(numbered))) {
      one.picks.emplace_back(onMap(pick, line.stations)).line = line.name;
      traces.insert(pick.x);
    }
    if (format == HorizonFormat::OpendTect && traces.size() < one.picks.size())
      progress.warn(
          phrase("%1 has several times on some traces. All are written, but OpendTect keeps one for each "
                 "trace; IESX keeps the branches apart.",
                 horizon.name));
  }
  return format == HorizonFormat::Iesx ? iesxText(mapped, line.unit.value_or(LengthUnit::Metre), progress)
                                       : opendTectText(mapped);
}

}  // namespace nipwave
