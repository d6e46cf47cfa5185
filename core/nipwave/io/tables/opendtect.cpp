#include <filesystem>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/horizon_columns.hpp"
#include "nipwave/io/tables/horizon_formats.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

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
  HorizonColumns columns;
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

/// Petrel notes the unit of Z in a comment: "# Unit in depth: ms".
bool saysDepth(std::string_view text) {
  constexpr std::string_view label = "# Unit in depth:";
  const size_t at = text.substr(0, 4096).find(label);
  if (at == std::string_view::npos) return false;
  const std::string_view rest = text.substr(at + label.size());
  const auto unit = unitNamed(trimmed(rest.substr(0, rest.find('\n'))));
  return unit == "m" || unit == "ft";
}

/// A file's rows of values, and what its titles say of their columns.
class DtectRows {
 public:
  DtectRows(std::string_view text, const std::string& name) {
    for (int number = 0; const std::string_view raw : split(text, '\n')) {
      ++number;
      if (!takeHeaderLine(trimmed(raw))) takeRow(raw, number);
    }
    if (cells.empty()) throw Error(phrase("%1 has no points. Export the horizon again.", name));
    if (columns.time < 0) columns = guessHorizonColumns(cells);
  }

  HorizonColumns columns;
  std::vector<std::vector<std::string>> cells;
  std::vector<int> lines;
  std::vector<int> parts;  ///< for each row, which of the exports that were joined into the file it belongs to

 private:
  /// OpendTect's numbered titles, and Petrel's header with one title a line.
  bool takeHeaderLine(std::string_view line) {
    if (const auto title = numberedTitle(line)) {
      startPart();
      columns.take(title->second, title->first);
    } else if (line == "BEGIN HEADER" || line == "END HEADER") {
      startPart();
      petrelColumn_ = line.starts_with('B') ? 0 : -1;
    } else if (petrelColumn_ >= 0) {
      columns.take(line.substr(line.find(',') + 1), petrelColumn_++);
    } else {
      return line.empty() || line.starts_with("VERSION ");
    }
    return true;
  }

  void takeRow(std::string_view raw, int number) {
    const std::string_view line = trimmed(raw);
    const bool comment = line.starts_with('#');
    auto row = dtectCells(comment ? trimmed(line.substr(1)) : line);
    if (std::ranges::all_of(row, &std::string::empty)) return;
    // Below a row of titles, leading tabs stand for empty cells.
    if (!comment && titled_ && raw.starts_with('\t')) row = dtectCells(raw);
    const bool numberless =
        std::ranges::none_of(row, [](const std::string& cell) { return parseNumber(cell).has_value(); });
    if ((cells.empty() || (numberless && !comment)) && isTitleRow(row)) {
      startPart();
      for (int i = 0; i < std::ssize(row); ++i) columns.take(row[i], i);
      titled_ = !comment && !raw.starts_with('\t');
    } else if (const auto unit = cells.empty() && !comment ? unitIn(row, columns.time) : std::nullopt) {
      columns.timeUnit = *unit;
    } else if (!comment) {
      cells.push_back(std::move(row));
      lines.push_back(number);
      parts.push_back(part_);
    }
  }

  void startPart() { part_ = parts.empty() ? 0 : parts.back() + 1; }

  bool titled_ = false;
  int petrelColumn_ = -1;
  int part_ = 0;
};

/// To seconds, from the unit that the file names, if it names one.
void convertDtectTimes(std::vector<MapHorizon>& horizons, const std::string& unit, const std::string& name,
                       const TableOptions& options, Progress progress) {
  double latest = 0;
  for (MapHorizon& horizon : horizons) {
    takeTimes(horizon.picks, 1, name, progress);
    for (const MapPick& point : horizon.picks) latest = std::max(latest, point.pick.t0);
  }
  // OpendTect writes milliseconds unless it is told otherwise, and no record is 30 s long.
  const bool unsaid = unit.empty() && options.timeUnit == TableTimeUnit::Automatic;
  const std::string likelyUnit = latest > 30 ? "ms" : "s";
  if (unsaid && likelyUnit == "ms")
    progress.warn(
        phrase("%1 names no unit for Z. It is read in milliseconds, as OpendTect writes times; if that is wrong, give "
               "--time-unit.",
               name));
  const double factor = secondsPerTableTime(unsaid ? likelyUnit : unit, {latest}, options, name);
  for (MapHorizon& horizon : horizons)
    for (MapPick& point : horizon.picks) point.pick.t0 *= factor;
}

}  // namespace

bool looksLikeOpendTect(std::string_view text) {
  for (const std::string_view raw : split(text.substr(0, 4096), '\n')) {
    const std::string_view line = trimmed(raw);
    if (line == "BEGIN HEADER") return true;
    if (line.empty() || line.starts_with("VERSION ")) continue;
    const bool comment = line.starts_with('#');
    const auto cells = dtectCells(comment ? trimmed(line.substr(1)) : line);
    if (isTitleRow(cells)) return true;
    if (comment) continue;
    const auto isNumber = [](const std::string& cell) { return parseNumber(cell).has_value(); };
    return cells.size() > 2 &&
           ((isNumber(cells[1]) && isNumber(cells[2])) || std::ranges::all_of(std::span(cells).last(3), isNumber));
  }
  return false;
}

std::vector<MapHorizon> parseOpendTect(std::string_view text, const std::string& name, const TableOptions& options,
                                       Progress progress) {
  const DtectRows rows(text, name);
  const HorizonColumns& columns = rows.columns;
  if (columns.timeUnit == "m" || columns.timeUnit == "ft" || saysDepth(text))
    throw Error(phrase("%1: Z is a depth. Export the horizon in two-way time.", name));
  if (columns.cdp < 0 && (columns.easting < 0 || columns.northing < 0))
    throw Error(phrase("%1 has neither X and Y nor trace numbers. Export the horizon with coordinates.", name));

  const std::string stem = std::filesystem::path(name).stem();
  std::string current = stem;
  std::vector<MapHorizon> horizons;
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
    if (columns.horizon < 0 && rows.parts[row] > 0) current = stem + ' ' + std::to_string(rows.parts[row] + 1);
    MapHorizon& horizon = horizonNamed(horizons, current);
    const double time = number(columns.time);
    if (std::isnan(time)) continue;
    horizon.picks.push_back(
        {{absent, time}, number(columns.easting), number(columns.northing), number(columns.cdp), word(columns.line)});
  }

  convertDtectTimes(horizons, columns.timeUnit, name, options, progress);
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
