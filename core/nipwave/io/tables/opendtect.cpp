#include <filesystem>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/horizon_formats.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

/// Which column holds what; -1 for none.
struct DtectColumns {
  int horizon = -1, line = -1, easting = -1, northing = -1, cdp = -1, time = -1;
  std::string timeUnit;

  void take(std::string_view title, int place) {
    const auto [word, unit] = headingOf(title);
    if (word == "horizonname" || word == "horizon") horizon = place;
    if (word == "linename") line = place;
    if (word == "x") easting = place;
    if (word == "y") northing = place;
    if (word == "tracenr" || word == "tracenumber") cdp = place;
    if (word != "z" || time >= 0) return;
    time = place;
    timeUnit = unit;
  }

  /// X, Y and Z, after a line name and with two trace numbers before Z if the first cell is not a number. An inline
  /// and a crossline may come before Z too: both are whole numbers, as a time hardly ever is in every row.
  void guess(const std::vector<std::vector<std::string>>& rows) {
    line = parseNumber(rows.front().front()) ? -1 : 0;
    easting = line + 1;
    northing = line + 2;
    const auto numbered = [&](const std::vector<std::string>& cells) {
      const auto whole = [](const std::string& cell) { return cell.find_first_not_of("-0123456789") == cell.npos; };
      return cells.size() > 4 && whole(cells[2]) && whole(cells[3]);
    };
    if (line == 0 && rows.front().size() > 4) cdp = 3;
    time = line == 0                             ? std::min(static_cast<int>(rows.front().size()) - 1, 5)
           : std::ranges::all_of(rows, numbered) ? 4
                                                 : 2;
  }
};

/// "# 3: Inline" names the third column.
std::optional<std::pair<int, std::string_view>> numberedTitle(std::string_view line) {
  const size_t colon = line.find(':');
  if (!line.starts_with('#') || colon == std::string_view::npos) return {};
  const auto number = parseNumber(trimmed(line.substr(1, colon - 1)));
  if (!number || *number < 1 || *number > mostTableColumns) return {};
  return std::pair(static_cast<int>(*number) - 1, trimmed(line.substr(colon + 1)));
}

std::vector<std::string> dtectCells(std::string_view line) {
  return takeRecord(line, line.find('\t') == std::string_view::npos ? ' ' : '\t').cells;
}

bool isTitleRow(const std::vector<std::string>& cells) {
  DtectColumns columns;
  for (int i = 0; i < std::ssize(cells); ++i) columns.take(cells[i], i);
  return columns.time >= 0;
}

std::optional<std::string> unitIn(const std::vector<std::string>& cells, int place) {
  return place >= 0 && place < std::ssize(cells) ? unitNamed(cells[place]) : std::nullopt;
}

/// OpendTect writes decimal points. Of what a spreadsheet may have made of them, "1,250" can be read in two ways.
std::optional<double> dtectNumber(std::string_view cell, DecimalMark mark) {
  if (isNullCell(cell)) return absent;
  if (mark != DecimalMark::Automatic) return cellNumber(cell, mark == DecimalMark::Point ? '.' : ',');
  const auto withPoint = cellNumber(cell, '.');
  const auto withComma = cell.find(',') == std::string_view::npos ? std::nullopt : cellNumber(cell, ',');
  if (withPoint && withComma) return {};
  return withPoint ? withPoint : withComma;
}

struct DtectRows {
  DtectColumns columns;
  std::vector<std::vector<std::string>> cells;
  std::vector<int> lines;
  bool titled = false;
};

DtectRows dtectRows(std::string_view text, const std::string& name) {
  DtectRows rows;
  int number = 0;
  for (const std::string_view raw : split(text, '\n')) {
    const std::string_view line = trimmed(raw);
    ++number;
    if (const auto title = numberedTitle(line)) rows.columns.take(title->second, title->first);
    if (line.empty()) continue;
    const bool comment = line.starts_with('#');
    auto cells = dtectCells(comment ? trimmed(line.substr(1)) : line);
    if (std::ranges::all_of(cells, &std::string::empty)) continue;
    // Below a row of titles, leading tabs stand for empty cells.
    if (!comment && rows.titled && raw.starts_with('\t')) cells = dtectCells(raw);
    if (rows.cells.empty() && !numberedTitle(line) && isTitleRow(cells)) {
      for (int i = 0; i < std::ssize(cells); ++i) rows.columns.take(cells[i], i);
      rows.titled = !comment && !raw.starts_with('\t');
    } else if (const auto unit = rows.cells.empty() && !comment ? unitIn(cells, rows.columns.time) : std::nullopt) {
      rows.columns.timeUnit = *unit;
    } else if (!comment) {
      rows.cells.push_back(std::move(cells));
      rows.lines.push_back(number);
    }
  }
  if (rows.cells.empty()) throw Error(phrase("%1 has no points. Export the horizon again.", name));
  if (rows.columns.time < 0) rows.columns.guess(rows.cells);
  return rows;
}

}  // namespace

bool looksLikeOpendTect(std::string_view text) {
  for (const std::string_view raw : split(text.substr(0, 4096), '\n')) {
    const std::string_view line = trimmed(raw);
    if (line.empty()) continue;
    const bool comment = line.starts_with('#');
    const auto cells = dtectCells(comment ? trimmed(line.substr(1)) : line);
    if (isTitleRow(cells)) return true;
    if (!comment) return cells.size() > 2 && parseNumber(cells[1]) && parseNumber(cells[2]);
  }
  return false;
}

std::vector<MapHorizon> parseOpendTect(std::string_view text, const std::string& name, const TableOptions& options,
                                       Progress progress) {
  const DtectRows rows = dtectRows(text, name);
  const DtectColumns& columns = rows.columns;
  if (columns.timeUnit == "m" || columns.timeUnit == "ft")
    throw Error(phrase("%1: Z is a depth. Export the horizon in two-way time.", name));
  if (columns.cdp < 0 && (columns.easting < 0 || columns.northing < 0))
    throw Error(phrase("%1 has neither X and Y nor trace numbers. Export the horizon with coordinates.", name));

  std::string current = std::filesystem::path(name).stem();
  std::vector<MapHorizon> horizons;
  double latest = 0;
  for (size_t row = 0; row < rows.cells.size(); ++row) {
    const auto& cells = rows.cells[row];
    const auto word = [&](int place) { return place >= 0 && place < std::ssize(cells) ? cells[place] : std::string(); };
    const auto number = [&](int place) {
      const auto value = place < std::ssize(cells) ? dtectNumber(word(place), options.decimalMark) : std::nullopt;
      if (!value && cellNumber(word(place), '.') && cellNumber(word(place), ','))
        throw Error(
            phrase("%1: line %2: %3", name, rows.lines[row],
                   phrase("'%1' may have decimals or thousands. Give --decimal-mark point or --decimal-mark comma.",
                          word(place))));
      if (!value)
        throw Error(phrase("%1: line %2: column %3 should hold a number, not '%4'. Mend or remove the line.", name,
                           rows.lines[row], place + 1, word(place)));
      return std::abs(*value) >= 1e29 ? absent : *value;
    };
    if (!word(columns.horizon).empty()) current = word(columns.horizon);
    MapHorizon& horizon = horizonNamed(horizons, current);
    const double time = number(columns.time);
    if (isNullTime(time)) continue;
    latest = std::max(latest, time);
    horizon.picks.push_back(
        {{absent, time}, number(columns.easting), number(columns.northing), number(columns.cdp), word(columns.line)});
  }

  // OpendTect writes milliseconds unless it is told otherwise, and no record is 30 s long.
  const bool unsaid = columns.timeUnit.empty() && options.timeUnit == TableTimeUnit::Automatic;
  const std::string likelyUnit = latest > 30 ? "ms" : "s";
  if (unsaid && likelyUnit == "ms")
    progress.warn(
        phrase("%1 names no unit for Z. It is read in milliseconds, as OpendTect writes times; if that is wrong, give "
               "--time-unit.",
               name));
  const double factor = secondsPerTableTime(unsaid ? likelyUnit : columns.timeUnit, {latest}, options, name);
  for (MapHorizon& horizon : horizons)
    for (MapPick& point : horizon.picks) point.pick.t0 *= factor;
  return horizons;
}

std::string opendTectText(std::span<const MapHorizon> horizons) {
  const bool several = horizons.size() > 1;
  std::string text = several ? "\"Horizon name\"\t" : "";
  text += "\"Line name\"\t\"X\"\t\"Y\"\t\"TraceNr\"\t\"ShotPointNr\"\t\"Z (ms)\"\n";
  for (const MapHorizon& horizon : horizons) {
    for (const MapPick& point : horizon.picks) {
      if (several) text.append("\"").append(onOneLine(horizon.blank.name)).append("\"\t");
      text.append("\"").append(onOneLine(point.line)).append("\"");
      for (const std::string& cell :
           {fixedText(point.easting, 2), fixedText(point.northing, 2), fixedText(point.cdp, 0), fixedText(point.cdp, 0),
            fixedText(1000 * point.pick.t0, 3)})
        text.append("\t").append(cell);
      text += '\n';
    }
  }
  return text;
}

}  // namespace nipwave
