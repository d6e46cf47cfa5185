#include "nipwave/io/tables/fault_sticks.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/tables/horizon_formats.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

constexpr std::string_view petrelRowMark = "INLINE-";
constexpr double latestStickTime = 100'000;  ///< in milliseconds

struct StickRow {
  std::string fault;
  double stick = 0;
  MapPick point;
};

/// Blanks separate the cells, so a comma in one that has no point is a decimal mark.
std::optional<double> stickNumber(const std::string& cell) {
  return cellNumber(cell, cell.find('.') == std::string::npos ? ',' : '.');
}

/// Petrel:    INLINE- inline crossline X Y time name stick
/// OpendTect: ["name"] X Y time stick [node] ["line"]
std::optional<StickRow> stickRowOf(std::vector<std::string> cells, const std::string& unnamed) {
  StickRow row{unnamed};
  if (cells.front() == petrelRowMark) {
    if (cells.size() < 8) return {};
    row.fault = joined(std::span(cells).subspan(6, cells.size() - 7), " ");
    cells = {cells[3], cells[4], cells[5], cells.back()};
  } else if (!stickNumber(cells.front()) || (cells.size() >= 6 && stickNumber(cells[5]))) {
    row.fault = cells.front();
    cells.erase(cells.begin());
  }
  std::array<double, 4> numbers{};
  for (size_t i = 0; i < numbers.size(); ++i) {
    const auto number = i < cells.size() ? stickNumber(cells[i]) : std::nullopt;
    if (!number) return {};
    numbers[i] = *number;
  }
  row.stick = numbers[3];
  row.point = {.pick = {absent, numbers[2]}, .easting = numbers[0], .northing = numbers[1]};
  return row;
}

std::vector<std::vector<StickRow>> sticksIn(std::string_view text, const std::string& name) {
  const std::string unnamed = std::filesystem::path(name).stem();
  std::vector<std::vector<StickRow>> sticks;
  for (int number = 1; const std::string_view line : split(text, '\n')) {
    std::string_view rest = trimmed(line);
    const int lineNumber = number++;
    if (rest.empty() || rest.starts_with('#')) continue;
    const auto row = stickRowOf(takeRecord(rest, ' ').cells, unnamed);
    if (!row && sticks.empty() && line.find_first_of("0123456789") == std::string_view::npos) continue;  // titles
    if (!row || !(std::abs(row->point.pick.t0) <= latestStickTime)) {
      throw Error(
          phrase("%1: line %2 is not a point of a fault stick. It needs X, Y, a time in milliseconds and the stick's "
                 "number, with blanks between them.",
                 name, lineNumber));
    }
    if (sticks.empty() || sticks.back().back().fault != row->fault || sticks.back().back().stick != row->stick)
      sticks.emplace_back();
    sticks.back().push_back(*row);
    if (std::ssize(sticks.back()) > mostStickPoints) {
      throw Error(phrase("%1: line %2: a stick may have at most %3 points.", name, lineNumber, mostStickPoints));
    }
  }
  if (sticks.empty()) throw Error(phrase("%1 holds no fault sticks.", name));
  return sticks;
}

/// Nothing if it does not lie on the line. Petrel writes times as negative, like elevations.
std::optional<Fault> placedStick(const std::vector<StickRow>& stick, const LineMap& line) {
  std::vector<MapPick> points;
  std::ranges::transform(stick, std::back_inserter(points), &StickRow::point);
  const std::vector<double> along = positionsOnLine(points, line.stations, 4 * stationSpacing(line.stations));
  Fault fault{stick.front().fault};
  for (size_t i = 0; i < points.size(); ++i) {
    const Point point{along[i], std::abs(points[i].pick.t0) / 1000};
    if (!std::isnan(point.x) && (fault.points.empty() || fault.points.back() != point)) fault.points.push_back(point);
  }
  return fault.points.size() < 2 ? std::nullopt : std::optional(fault);
}

}  // namespace

StickFormat stickFormatFor(const std::filesystem::path& file) {
  return lowerCase(file.extension().string()) == ".flt" ? StickFormat::Petrel : StickFormat::OpendTect;
}

std::vector<Fault> parseFaultSticks(std::string_view bytes, const std::string& name, const LineMap& line,
                                    Progress progress) {
  if (line.stations.empty())
    throw Error(phrase("%1: faults are placed by their coordinates, so open the line first.", name));
  const auto sticks = sticksIn(decodeText(bytes, name).utf8, name);
  std::vector<Fault> faults;
  std::map<std::string, int> uses;
  for (const std::vector<StickRow>& stick : sticks) {
    progress.checkpoint();
    auto fault = placedStick(stick, line);
    if (!fault) continue;
    if (const int use = ++uses[fault->name]; use > 1) fault->name += ' ' + std::to_string(use);
    try {
      validate(*fault);
    } catch (const Error& error) {
      throw Error(name + ": " + error.what());
    }
    faults.push_back(std::move(*fault));
  }
  if (faults.empty()) {
    throw Error(phrase("%1: none of its %2 sticks lies on the line. Check that both have the same coordinates.", name,
                       sticks.size()));
  }
  if (faults.size() < sticks.size()) {
    progress.warn(
        phrase("%1: sticks that do not lie on the line were left out: %2.", name, sticks.size() - faults.size()));
  }
  return faults;
}

std::string faultSticksText(std::span<const Fault> faults, const LineMap& line, StickFormat format) {
  std::string text;
  for (int stick = 0; const Fault& fault : faults) {
    std::string name = onOneLine(fault.name);
    if (format == StickFormat::Petrel) std::ranges::replace(name, ' ', '_');
    for (int node = 0; const Point& point : fault.points) {
      const MapPick place = onMap({point.x, point.z}, line.stations);
      const std::string position =
          fixedText(place.easting, 2) + '\t' + fixedText(place.northing, 2) + '\t' + fixedText(1000 * point.z, 2);
      const std::vector<std::string> cells =
          format == StickFormat::Petrel
              ? std::vector<std::string>{std::string(petrelRowMark),    "1",
                                         fixedText(place.cdp, 0),       position,
                                         name.empty() ? "fault" : name, std::to_string(stick + 1)}
              : std::vector<std::string>{'"' + name + '"', position, std::to_string(stick), std::to_string(node++)};
      text += joined(cells, "\t") + '\n';
    }
    ++stick;
  }
  return text;
}

}  // namespace nipwave
