#include "nipwave/io/wells/las.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <optional>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/units.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

constexpr size_t mostLasHeaderLines = 100'000;
constexpr std::int64_t mostLasTexts = 1'000'000;

/// Goes through the lines of a text that are neither blank nor comments.
class LasLines {
 public:
  LasLines(std::string_view text, int firstNumber) : rest_(text), number_(firstNumber - 1) {}

  /// Empty at the end.
  std::string_view next() {
    while (!rest_.empty()) {
      const std::string_view line = rest_.substr(0, rest_.find('\n'));
      rest_.remove_prefix(std::min(line.size() + 1, rest_.size()));
      ++number_;
      const std::string_view words = trimmed(line);
      if (!words.empty() && words.front() != '#' && words != "\x1A") return line;
    }
    return {};
  }
  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  std::string_view rest_;
  int number_;
};

enum class LasPart { Version, Well, Curves, Data, TopCurves, TopData, TrackCurves, TrackData, Other };

/// Before version 3.0 only a title's first letter counts.
LasPart partTitled(std::string_view title) {
  using enum LasPart;
  const std::string word = lowerCase(title.substr(0, title.find_first_of(" \t|[")));
  const bool defines = word.ends_with("_definition");
  if (defines || word.ends_with("_data")) {
    if (word.starts_with("log_") || word.starts_with("ascii") || word.starts_with("curve"))
      return defines ? Curves : Data;
    if (word.starts_with("tops_")) return defines ? TopCurves : TopData;
    if (word.starts_with("inclinometry_")) return defines ? TrackCurves : TrackData;
    return word.starts_with("well_") ? Well : Other;
  }
  if (word.ends_with("_parameter")) return word.starts_with("log_") ? Well : Other;
  constexpr std::string_view initials = "vwpca";
  const size_t known = word.empty() ? std::string_view::npos : initials.find(word.front());
  return known == std::string_view::npos ? Other : std::array{Version, Well, Well, Curves, Data}[known];
}

/// "NAME.UNIT  VALUE : DESCRIPTION {FORMAT} | ASSOCIATION"
LasItem lasItemOn(std::string_view line) {
  line = trimmed(line.substr(0, line.find_first_of("{|")));
  const size_t colon = std::min(line.rfind(':'), line.size());
  const std::string description(trimmed(line.substr(std::min(colon + 1, line.size()))));
  line = line.substr(0, colon);
  const size_t dot = line.find('.');
  if (dot == std::string_view::npos) return {std::string(trimmed(line)), "", description};
  const std::string_view rest = line.substr(dot + 1);
  const std::string_view unit = rest.substr(0, rest.find_first_of(" \t"));
  return {std::string(trimmed(line.substr(0, dot))), lowerCase(unit), std::string(trimmed(rest.substr(unit.size()))),
          description};
}

/// Takes the next value off a line. Fixed columns may have run two numbers together, as in "-999.25-999.25".
std::string_view takeLasValue(std::string_view& line, char delimiter) {
  line.remove_prefix(std::min(line.find_first_not_of(delimiter == '\t' ? " " : " \t"), line.size()));
  size_t end = line.starts_with('"') ? std::min(line.find('"', 1), line.size()) : 0;
  const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
  for (bool fraction = false; end < line.size() && line[end] != delimiter; ++end) {
    if (delimiter == ' ' && (line[end] == '\t' || (line[end] == '-' && fraction && isDigit(line[end - 1])))) break;
    fraction = fraction || line[end] == '.';
  }
  const std::string_view value = trimmed(line.substr(0, end));
  line.remove_prefix(delimiter == ' ' ? end : std::min(end + 1, line.size()));
  return value.size() > 1 && value.front() == '"' && value.back() == '"' ? value.substr(1, value.size() - 2) : value;
}

double lasNumber(std::string_view text) {
  if (const auto plain = parseNumber(text)) return *plain;
  constexpr size_t longestNumber = 40;
  if (text.size() > longestNumber || text.find_first_of(",dD") == std::string_view::npos) return absent;
  return cellNumber(text, text.find('.') == std::string_view::npos ? ',' : '.').value_or(absent);
}

/// Reads the rows of one data section into its curves.
class LasRows {
 public:
  LasRows(LasLines lines, const LasFile& file, const std::string& name, Progress progress)
      : lines_(lines), name_(name), progress_(progress), null_(lasNumber(file.item("null").value)) {
    const std::string stated = lowerCase(file.item("dlm").value);
    const std::string_view first = LasLines(lines).next();
    const bool blanks = trimmed(first).find_first_of(" \t") != std::string_view::npos;
    const bool listed =
        first.find(", ") != std::string_view::npos || (!blanks && std::ranges::count(first, ',') > 0 && !wraps(file));
    if (first.find(';') != std::string_view::npos && stated.empty()) {
      delimiter_ = ';';
    } else if (stated == "comma" || (stated.empty() && listed)) {
      delimiter_ = ',';
    } else if (stated == "tab" && first.find('\t') != std::string_view::npos) {
      delimiter_ = '\t';
    }
    // Files say that they do not wrap when they do, and the reverse.
    LasLines ahead = lines;
    const int firstCount = countIn(ahead.next());
    wrapped_ = wraps(file) || (firstCount == 1 && countIn(ahead.next()) > 1);
    columns_ = firstCount;
  }

  void readInto(LasTable& table, bool keepTexts) {
    const int count = static_cast<int>(table.size());
    const int columns = wrapped_ ? count : columns_;
    if (columns != count)
      progress_.warn(
          phrase("%1 names %2 curves, but its rows have %3 values. They are taken in order.", name_, count, columns));
    const std::int64_t limit = keepTexts ? mostLasTexts : mostLasValues;
    std::vector<std::string_view> row;
    std::int64_t values = 0;
    for (std::string_view line = lines_.next(); !line.empty(); line = lines_.next()) {
      if (lines_.number() % 4096 == 0) progress_.checkpoint();
      while (!trimmed(line).empty() && std::ssize(row) <= columns) row.push_back(takeLasValue(line, delimiter_));
      if (delimiter_ != ' ' && !wrapped_ && std::ssize(row) < columns && !LasLines(lines_).next().empty())
        row.resize(columns);
      if (std::ssize(row) < columns && (wrapped_ || LasLines(lines_).next().empty())) continue;
      if (std::ssize(row) != columns) {
        throw Error(
            phrase("%1: line %2: the row does not have the %3 values of the others. Mend it, and write the null "
                   "value for one that is missing.",
                   name_, lines_.number(), columns));
      }
      values += std::max(count, columns);
      if (values > limit) throw Error(phrase("%1 is past the limit of %2 values.", name_, limit));
      row.resize(count);
      addRow(table, row, keepTexts);
      row.clear();
    }
    if (!row.empty()) progress_.warn(phrase("%1 is cut short in line %2, which is left out.", name_, lines_.number()));
  }

 private:
  static bool wraps(const LasFile& file) { return lowerCase(file.item("wrap").value).starts_with('y'); }

  [[nodiscard]] int countIn(std::string_view line) const {
    int count = 0;
    for (; !trimmed(line).empty() && count <= mostLasCurves; ++count) takeLasValue(line, delimiter_);
    return count;
  }

  void addRow(LasTable& table, const std::vector<std::string_view>& row, bool keepTexts) const {
    for (size_t i = 0; i < table.size(); ++i) {
      const double value = lasNumber(row[i]);
      // Loggers write the customary null values also where the header names another.
      const bool isNull = value == null_ || value == -999.25 || value == -9999.25 || !(std::abs(value) < 1e29);
      table[i].values.push_back(isNull ? absent : value);
      if (keepTexts) table[i].texts.emplace_back(row[i]);
    }
  }

  LasLines lines_;
  const std::string& name_;
  Progress progress_;
  double null_;
  char delimiter_ = ' ';
  bool wrapped_ = false;
  int columns_ = 0;
};

/// Puts the depth first and the rows in its order, without those that have none.
void sortByDepth(LasFile& file, const std::string& name) {
  const LasCurve* depth = curveNamed(file.log, "dept depth md dmea tdep depth_md prof tvd");
  const std::string& unit = file.log.front().item.unit;
  if (!depth && (unit == "f" || unitNamed(unit) == "m" || unitNamed(unit) == "ft")) depth = &file.log.front();
  if (!depth) {
    throw Error(
        phrase("%1 has no depth curve: its first curve is '%2'. Export the log against depth, with that curve "
               "named DEPT.",
               name, file.log.front().item.name));
  }
  const auto place = file.log.begin() + (depth - file.log.data());
  std::rotate(file.log.begin(), place, place + 1);
  if (file.log.front().item.unit.empty()) file.log.front().item.unit = file.item("strt").unit;

  const std::vector<double> depths = file.depth().values;
  std::vector<int> order(depths.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](int row) { return std::isnan(depths[row]); });
  if (order.empty())
    throw Error(phrase("%1 has no row with a depth. It may have been cut short; copy it again.", name));
  std::ranges::stable_sort(order, {}, [&](int row) { return depths[row]; });
  for (LasCurve& curve : file.log) {
    std::vector<double> sorted(order.size());
    std::ranges::transform(order, sorted.begin(), [&](int row) { return curve.values[row]; });
    curve.values = std::move(sorted);
  }
}

void takeItem(LasFile& file, LasItem item, bool wellSection) {
  const std::string key = lowerCase(item.name);
  if (key == "vers") file.version = item.value;
  // Version 1.2 has the value after the colon, except for the numbers that describe the data.
  const bool numeric = key == "strt" || key == "stop" || key == "step" || key == "null" || parseNumber(item.value);
  if (wellSection && file.version.starts_with('1') && !numeric) std::swap(item.value, item.description);
  if (!item.value.empty() || !item.unit.empty()) {
    LasItem& known = file.items[key];
    if (known.value.empty()) known = std::move(item);
  }
}

}  // namespace

LasItem LasFile::item(const std::string& name) const {
  const auto found = items.find(name);
  return found == items.end() ? LasItem() : found->second;
}

const LasCurve* curveNamed(const LasTable& table, std::string_view names) {
  for (const std::string_view name : split(names, ' ')) {
    // Exporters number curves whose names repeat, as in "DT:1" and "DT[1]".
    const auto found = std::ranges::find_if(table, [&](const LasCurve& curve) {
      return lowerCase(curve.item.name.substr(0, curve.item.name.find_first_of(":["))) == name;
    });
    if (found != table.end()) return &*found;
  }
  return nullptr;
}

bool looksLikeLas(std::string_view bytes) {
  std::string opening(bytes.substr(0, size_t{1} << 16));
  std::erase_if(opening, [](char letter) { return letter == '\0' || (letter & 0x80) != 0; });
  std::ranges::replace(opening, '\r', '\n');
  const std::string first = lowerCase(trimmed(LasLines(opening, 1).next()));
  return first.starts_with("~v") || first.starts_with("~w") || first.starts_with("~c");
}

LasFile parseLas(std::string_view bytes, const std::string& name, Progress progress) {
  using enum LasPart;
  const std::string text = decodeText(bytes, name).utf8;
  LasFile file;
  std::map<LasPart, LasLines> data;
  const std::map<LasPart, LasTable*> tables{
      {Curves, &file.log}, {TopCurves, &file.tops}, {TrackCurves, &file.inclinometry}};
  LasPart part = Other;
  bool wellSection = false;
  size_t headerLines = 0;
  std::optional<std::pair<LasLines, LasPart>> open;
  const auto closeAt = [&](const char* end) {
    if (!open) return;
    const std::string_view rest = open->first.rest();
    data.try_emplace(open->second, rest.substr(0, end - rest.data()), open->first.number() + 1);
    open.reset();
  };
  LasLines lines(text, 1);
  for (std::string_view line = lines.next(); !line.empty(); line = lines.next()) {
    if (const std::string_view words = trimmed(line); words.starts_with('~')) {
      closeAt(line.data());
      part = partTitled(words.substr(1));
      wellSection = lowerCase(words.substr(0, 2)) == "~w";
      if (part == Data || part == TopData || part == TrackData) open.emplace(lines, part);
      if (tables.contains(part) && !tables.at(part)->empty()) part = Other;
    } else if (part == Version || part == Well) {
      if (++headerLines > mostLasHeaderLines)
        throw Error(phrase("%1 is past the limit of %2 header lines.", name, mostLasHeaderLines));
      takeItem(file, lasItemOn(line), wellSection);
    } else if (const auto table = tables.find(part); table != tables.end()) {
      if (table->second->size() == mostLasCurves)
        throw Error(phrase("%1 is past the limit of %2 curves.", name, mostLasCurves));
      table->second->push_back({lasItemOn(line)});
    }
  }
  closeAt(text.data() + text.size());
  if (file.log.empty() || !data.contains(Data))
    throw Error(phrase(
        "%1 lacks the section ~Curve or ~ASCII, so it holds no log. It may have been cut short; copy it again.", name));
  for (const auto& [rows, table] :
       {std::pair(Data, &file.log), {TopData, &file.tops}, {TrackData, &file.inclinometry}}) {
    if (data.contains(rows) && !table->empty())
      LasRows(data.at(rows), file, name, progress).readInto(*table, rows == TopData);
  }
  sortByDepth(file, name);
  return file;
}

}  // namespace nipwave
