#include "nipwave/io/tables/horizon_columns.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/units.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

using PointRows = std::span<const std::vector<std::string>>;

/// What the first rows show of one column.
struct ColumnLook {
  bool text = false;
  bool whole = true;    ///< as written: a trace number has no decimal point
  double size = 0;      ///< the typical magnitude
  bool counts = false;  ///< it changes by the same step from most rows to the next
  bool constant = false;
};

ColumnLook lookAt(PointRows rows, size_t column) {
  constexpr size_t rowsLookedAt = 5000;
  ColumnLook look;
  std::vector<double> sizes;
  std::vector<double> steps;
  double last = absent;
  for (const std::vector<std::string>& cells : rows.first(std::min(rows.size(), rowsLookedAt))) {
    if (column >= cells.size() || isNullCell(cells[column])) continue;
    const std::string& cell = cells[column];
    const auto value = cellNumber(cell, cell.find('.') == std::string::npos ? ',' : '.');
    look.text = look.text || (!value && sizes.empty());
    look.whole = look.whole && cell.find_first_not_of("-0123456789") == std::string::npos;
    if (!value || std::abs(*value) >= 1e29) continue;
    sizes.push_back(std::abs(*value));
    if (!std::isnan(last)) steps.push_back(*value - last);
    last = *value;
  }
  look.size = sizes.empty() ? 0 : median(sizes);
  const double step = median(steps);
  const auto even =
      std::ranges::count_if(steps, [&](double other) { return std::abs(other - step) <= 0.02 * std::abs(step); });
  look.counts = step != 0 && 10 * even >= 7 * std::ssize(steps) && !steps.empty();
  look.constant = std::ranges::count(steps, 0.0) == std::ssize(steps);
  return look;
}

/// Names that share their places are those of horizons, one above the other; lines meet only where they cross.
bool namesHorizons(PointRows rows, int column, const HorizonColumns& columns) {
  std::map<std::pair<std::string, std::string>, std::string> firstNames;
  size_t shared = 0;
  for (const std::vector<std::string>& cells : rows) {
    if (std::ssize(cells) <= columns.northing) continue;
    const auto place = std::pair(cells[columns.easting], cells[columns.northing]);
    shared += firstNames.try_emplace(place, cells[column]).first->second != cells[column] ? 1 : 0;
  }
  return 10 * shared > rows.size();
}

/// Map coordinates are the neighbouring columns with the largest values; small local ones are the first numbers.
int eastingAmong(const std::vector<ColumnLook>& looks) {
  constexpr double largestOtherNumber = 30'000;
  int first = -1;
  for (int i = 0; i + 2 < std::ssize(looks); ++i) {
    if (looks[i].text || looks[i + 1].text) continue;
    if (std::min(looks[i].size, looks[i + 1].size) > largestOtherNumber) return i;
    if (first < 0) first = i;
  }
  return std::max(first, 0);
}

}  // namespace

void HorizonColumns::take(std::string_view title, int place) {
  const auto [word, unit] = headingOf(title);
  const auto isOneOf = [&word = word](std::initializer_list<std::string_view> names) {
    return std::ranges::count(names, word) > 0;
  };
  if (isOneOf({"horizonname", "horizon", "name", "surface", "surfacename"})) horizon = place;
  if (isOneOf({"linename", "line", "lineid"})) line = place;
  if (isOneOf({"x", "xcoord", "xcoordinate", "easting"})) easting = place;
  if (isOneOf({"y", "ycoord", "ycoordinate", "northing"})) northing = place;
  if (isOneOf({"tracenr", "tracenumber", "trcnr", "trace", "cdp"})) cdp = place;
  if (word != "z" || time >= 0) return;
  time = place;
  timeUnit = unit;
}

HorizonColumns guessHorizonColumns(PointRows rows) {
  constexpr size_t columnsLookedAt = 16;
  std::vector<ColumnLook> looks(std::min(rows.front().size(), columnsLookedAt));
  for (size_t i = 0; i < looks.size(); ++i) looks[i] = lookAt(rows, i);
  const int count = static_cast<int>(looks.size());
  if (count == 3 && looks[0].text) return {.line = 0, .cdp = 1, .time = 2};
  HorizonColumns columns{.easting = eastingAmong(looks)};
  columns.northing = columns.easting + 1;

  // Between Y and Z may stand a trace number, with or without a shot point, or an inline and a crossline.
  const int next = columns.northing + 1;
  const bool named = looks[0].text;
  const bool twoNumbers =
      next + 2 < count && (looks[next].whole || (named && looks[next].counts)) &&
      (looks[next + 1].whole || (looks[next].counts && (looks[next + 1].counts || named || looks[next + 1].constant)));
  const bool oneNumber = !twoNumbers && next + 1 < count && looks[next].whole && (looks[next].counts || named);
  columns.time = next + (twoNumbers ? 2 : oneNumber ? 1 : 0);
  if (columns.time > next && (named || looks[next].counts)) columns.cdp = next;

  // Before X may stand a horizon's name and a line's, which may be a number; or an inline and a crossline.
  if (columns.easting == 2 && named) {
    columns.horizon = 0;
    columns.line = 1;
  } else if (columns.easting == 1) {
    const bool horizons = (columns.cdp < 0 || !looks[1].constant) && namesHorizons(rows, 0, columns);
    (horizons ? columns.horizon : columns.line) = 0;
  }
  return columns;
}

}  // namespace nipwave
