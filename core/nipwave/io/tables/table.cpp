#include "nipwave/io/tables/table.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

constexpr size_t mostBytesToHeader = 200'000;
/// Few reflections are picked later than this many seconds, and few earlier than this many milliseconds.
constexpr double longestLikelyTime = 20;

std::string_view takeLine(std::string_view& text) {
  const std::string_view line = text.substr(0, text.find('\n'));
  text.remove_prefix(std::min(line.size() + 1, text.size()));
  return line;
}

bool holdsNumber(std::string_view line, char separator) {
  return std::ranges::any_of(takeRecord(line, separator).cells,
                             [](const std::string& cell) { return cellNumber(cell, '.') || cellNumber(cell, ','); });
}

std::vector<std::string> titlesIn(std::string_view line, char separator) {
  std::vector<std::string> titles;
  for (std::string& cell : takeRecord(line, separator).cells) {
    const bool unitOfPrevious = separator == ' ' && !titles.empty() && (cell.starts_with('(') || cell.starts_with('['));
    if (unitOfPrevious) {
      titles.back() += cell;
    } else {
      titles.push_back(std::move(cell));
    }
  }
  return titles;
}

/// The column's title and then its synonyms, as headings spell them.
std::vector<std::string> namesOf(const ColumnSpec& spec) {
  std::vector<std::string> names{headingOf(spec.title).name};
  for (const std::string_view synonym : split(spec.synonyms, ' ')) {
    if (!synonym.empty()) names.push_back(headingOf(synonym).name);
  }
  return names;
}

/// Where the first of the names stands among the headings; -1 if none does.
int placeOf(const std::vector<std::string>& names, const std::vector<ColumnHeading>& headings) {
  for (const std::string& name : names) {
    const auto found = std::ranges::find(headings, name, &ColumnHeading::name);
    if (found != headings.end()) return static_cast<int>(found - headings.begin());
  }
  return -1;
}

std::vector<ColumnHeading> headingsOf(const std::vector<std::string>& titles) {
  std::vector<ColumnHeading> headings(titles.size());
  std::ranges::transform(titles, headings.begin(), headingOf);
  return headings;
}

std::string excerpt(std::string_view cell) {
  size_t end = std::min<size_t>(cell.size(), 40);
  while (end < cell.size() && (cell[end] & 0xC0) == 0x80) ++end;
  return std::string(cell.substr(0, end)) + (end < cell.size() ? "…" : "");
}

}  // namespace

Parameters parametersOf(TableOptions& options) {
  return {
      {.key = "time-unit",
       .field = choice(options.timeUnit, {{"auto", phrase("From the table")}, {"s", "s"}, {"ms", "ms"}}),
       .label = phrase("Time unit"),
       .help = phrase("The unit of the table's times, where its header names none.")},
      {.key = "decimal-mark",
       .field = choice(options.decimalMark,
                       {{"auto", phrase("From the table")}, {"point", phrase("Point")}, {"comma", phrase("Comma")}}),
       .label = phrase("Decimal mark"),
       .help = phrase("The table's decimal mark, where its numbers leave that in doubt."),
       .advanced = true},
      {.key = "encoding",
       .field = &options.encoding,
       .label = phrase("Encoding"),
       .help = phrase("The table's encoding, such as CP1251, if it is neither Unicode nor Windows-1252."),
       .advanced = true},
  };
}

double secondsPerTableTime(std::string_view unit, std::vector<double> times, const TableOptions& options,
                           const std::string& name) {
  if (unit == "s") return 1;
  if (unit == "ms") return 1e-3;
  if (options.timeUnit != TableTimeUnit::Automatic) return options.timeUnit == TableTimeUnit::Seconds ? 1 : 1e-3;
  if (!unit.empty()) {
    throw UnknownTimeUnit(
        phrase("%1: the times are in '%2', which is neither s nor ms. Mend the header, or give "
               "--time-unit.",
               name, excerpt(unit)));
  }
  for (double& time : times) time = std::abs(time);
  if (const double typical = median(std::move(times)); typical > longestLikelyTime) {
    throw UnknownTimeUnit(
        phrase("%1: times of about %2 look like milliseconds, but the table names no unit. Give "
               "--time-unit ms or --time-unit s, or title the column 't0 (ms)'.",
               name, std::round(typical)));
  }
  return 1;
}

bool warnIfGarbled(std::string_view text, const std::string& name, Progress progress) {
  if (std::ranges::all_of(text, [](unsigned char letter) { return letter < 128; })) return false;
  progress.warn(phrase("%1 is not Unicode and was read as Windows-1252. If '%2' is garbled, give --encoding.", name,
                       excerpt(text)));
  return true;
}

Table::Table(std::string_view bytes, std::string name, std::span<const ColumnSpec> columns, const TableOptions& options,
             Progress progress)
    : name_(std::move(name)) {
  columns_.reserve(columns.size());
  for (const ColumnSpec& spec : columns) columns_.push_back({spec, namesOf(spec)});
  const DecodedText decoded = decodeText(bytes, name_, options.encoding);
  std::string_view text = decoded.utf8;
  takeHeader(text);
  placeColumns();
  requireColumns();
  if (!titles_.empty()) takeRows(text, progress);
  dropTotals(progress);
  if (options.decimalMark == DecimalMark::Automatic) findDecimalMark(options.flagPrefix);
  if (options.decimalMark == DecimalMark::Comma) decimalMark_ = ',';

  if (!decoded.guessed) return;
  for (const Column& column : columns_) {
    for (const std::string& cell : column.cells) {
      if (!column.spec.numeric && warnIfGarbled(cell, name_, progress)) return;
    }
  }
}

// The header is the line that names most of the wanted columns, under whichever separator. A title above it
// may name as many, but among other words.
void Table::takeHeader(std::string_view& text) {
  if (trimmed(text).empty()) throw Error(phrase("%1 is empty.", name_));
  std::ptrdiff_t best = 0;
  std::string_view rest = text;
  const size_t whole = text.size();
  for (int number = 1; whole - rest.size() < mostBytesToHeader && !rest.empty(); ++number) {
    std::string_view line = takeLine(rest).substr(0, mostBytesToHeader);
    // A spreadsheet may have put a comment in quotation marks.
    const bool comment = trimmed(line).starts_with('#') || line.starts_with("\"#");
    if (best >= 4 && !comment && holdsNumber(line, separator_)) break;
    if (comment) line.remove_prefix(line.find('#') + 1);
    if (comment) comments_.emplace_back(trimmed(line));
    for (const char separator : {',', ';', '\t', '|', ' '}) {
      std::vector<std::string> titles = titlesIn(line, separator);
      const std::vector<ColumnHeading> headings = headingsOf(titles);
      const auto known =
          std::ranges::count_if(columns_, [&](const Column& column) { return placeOf(column.names, headings) >= 0; });
      // numpy and gnuplot write the header as a comment, but a comment may also just mention the columns.
      const auto score = comment ? 2 * known - 3 : 2 * known;
      const bool terser = score > 0 && score == best && number > headerLine_ && titles.size() < titles_.size();
      if (score > best || terser) {
        best = score;
        titles_ = std::move(titles);
        separator_ = separator;
        headerLine_ = number;
        text = rest;
      }
    }
  }
}

void Table::placeColumns() {
  const std::vector<ColumnHeading> headings = headingsOf(titles_);
  for (Column& column : columns_) {
    column.place = placeOf(column.names, headings);
    if (column.place < 0) continue;
    column.unit = headings[column.place].unit;
    if (std::ranges::count(headings, headings[column.place].name, &ColumnHeading::name) > 1) {
      refuseLine(headerLine_, phrase("two columns are called '%1'. Rename or remove one.", titles_[column.place]));
    }
  }
}

void Table::requireColumns() const {
  std::vector<std::string> wanted;
  for (const Column& column : columns_) {
    if (column.spec.need != ColumnSpec::Need::Optional) wanted.emplace_back(column.spec.title);
  }
  if (titles_.empty() && !wanted.empty()) {
    throw Error(phrase("%1 has no header row. Put a line with the columns' names above the values: %2", name_,
                       joined(wanted, ",")));
  }
  std::vector<std::string> unclaimed;
  for (int place = 0; place < std::ssize(titles_); ++place) {
    if (std::ranges::count(columns_, place, &Column::place) == 0) unclaimed.push_back(excerpt(titles_[place]));
  }
  for (const Column& column : columns_) {
    if (column.place >= 0 || column.spec.need == ColumnSpec::Need::Optional) continue;
    const std::string_view title = column.spec.title;
    if (const auto close = closestWord(title, unclaimed); close && title.size() > 3) {
      refuseLine(headerLine_, phrase("there is no column '%1'. Did you mean that by '%2'? Rename it.", title, *close));
    }
    if (column.spec.need == ColumnSpec::Need::Required) {
      refuseLine(headerLine_,
                 phrase("there is no column '%1'. The header should name these: %2", title, joined(wanted, ",")));
    }
  }
}

void Table::takeRows(std::string_view text, Progress progress) {
  int shortRows = 0;
  int firstShort = 0;
  for (int next = headerLine_ + 1; !text.empty();) {
    const int line = next;
    if (line % 4096 == 0) progress.checkpoint();
    const std::string_view before = text;
    if (const auto words = trimmed(takeLine(text)); words.starts_with('#') || words == "```") {
      ++next;
      continue;
    }
    text = before;
    auto [cells, openQuote] = takeRecord(text, separator_);
    next += static_cast<int>(std::ranges::count(before.substr(0, before.size() - text.size()), '\n'));
    if (openQuote) refuseLine(line, phrase("a quotation mark is opened and never closed."));
    if (std::ssize(cells) > mostTableColumns)
      refuseLine(line, phrase("the row is past the limit of %1 columns.", mostTableColumns));
    const auto isBlank = [](const std::string& cell) { return cell.find_first_not_of('-') == std::string::npos; };
    if (std::ranges::all_of(cells, isBlank) || cells == titles_) continue;
    if (lines_.empty() && takeUnits(cells)) continue;

    while (cells.size() > titles_.size() && cells.back().empty()) cells.pop_back();
    if (cells.size() > titles_.size() || (cells.size() < titles_.size() && separator_ == ' ')) {
      refuseLine(line,
                 phrase("the row has %1 values for %2 columns. Put quotation marks round any value that holds the "
                        "separator, and write nan for a missing one.",
                        cells.size(), titles_.size()));
    }
    if (rowCount() == mostTableRows)
      refuseLine(line, phrase("the table is past the limit of %1 rows. Split it.", mostTableRows));
    const bool isShort = std::ranges::max_element(columns_, {}, &Column::place)->place >= std::ssize(cells);
    if (isShort && shortRows++ == 0) firstShort = line;
    cells.resize(titles_.size());
    lines_.push_back(line);
    for (Column& column : columns_) {
      if (column.place >= 0) column.cells.push_back(cells[column.place]);
    }
  }
  if (shortRows > 0) {
    progress.warn(phrase("%1: line %2: the row ends early, and its last values count as missing. Such rows: %3.", name_,
                         firstShort, shortRows));
  }
}

/// A spreadsheet's last row may sum the others. In our own tables, that row is a pick like any other.
void Table::dropTotals(Progress progress) {
  constexpr std::array labels{"total", "totals", "grandtotal", "sum", "mean", "average"};
  if (rowCount() < 3 || (!comments_.empty() && comments_.front().starts_with("Nipwave"))) return;
  const auto isLabelled = [&](const Column& column) {
    return column.place >= 0 && std::ranges::count(labels, headingOf(column.cells.back()).name) > 0 &&
           std::ranges::count(column.cells, column.cells.back()) == 1;
  };
  if (std::ranges::none_of(columns_, isLabelled)) return;
  progress.warn(phrase("%1: line %2 looks like a row of totals, and is left out.", name_, lines_.back()));
  lines_.pop_back();
  for (Column& column : columns_) {
    if (column.place >= 0) column.cells.pop_back();
  }
}

/// Whether this is a row of units below the titles.
bool Table::takeUnits(const std::vector<std::string>& cells) {
  const auto isUnit = [](const std::string& cell) { return unitNamed(cell).has_value(); };
  const auto isUnitOrBlank = [&](const std::string& cell) { return isUnit(cell) || isNullCell(cell); };
  const auto measuresNumbers = [&](const Column& column) {
    return column.spec.numeric && column.place >= 0 && isUnit(cells[column.place]);
  };
  if (cells.size() != titles_.size() || std::ranges::none_of(columns_, measuresNumbers) ||
      !std::ranges::all_of(cells, isUnitOrBlank)) {
    return false;
  }
  for (Column& column : columns_) {
    if (column.place >= 0) column.unit = unitNamed(cells[column.place]).value_or(column.unit);
  }
  return true;
}

// "0,5" and "1.25" can be read in only one way, and settle how to read "1,250".
void Table::findDecimalMark(const std::string& flagPrefix) {
  std::optional<std::pair<int, std::string_view>> doubtful;
  for (int row = 0; row < rowCount(); ++row) {
    for (const Column& column : columns_) {
      if (!column.spec.numeric || column.place < 0) continue;
      const std::string& cell = column.cells[row];
      const auto withPoint = cellNumber(cell, '.');
      const auto withComma = cellNumber(cell, ',');
      if (withPoint.has_value() != withComma.has_value()) {
        decimalMark_ = withPoint ? '.' : ',';
        return;
      }
      const bool plainCsv = separator_ != ';' && cell.find(',') == std::string::npos;
      if (withPoint != withComma && !plainCsv && !doubtful) doubtful = {row, cell};
    }
  }
  if (doubtful) {
    refuse(doubtful->first, phrase("'%1' may have decimals or thousands. Give --%2 point or --%2 comma.",
                                   doubtful->second, flagPrefix + "decimal-mark"));
  }
}

std::string_view Table::text(int row, int column) const {
  return has(column) ? columns_[column].cells[row] : std::string_view();
}

double Table::number(int row, int column) const {
  const std::string_view cell = text(row, column);
  if (const auto value = cellNumber(cell, decimalMark_)) return std::abs(*value) < 0.99e30 ? *value : absent;
  if (isNullCell(cell)) return absent;
  if (cellNumber(cell, decimalMark_ == '.' ? ',' : '.')) {
    refuse(row,
           phrase("'%1' has another decimal mark than the rest of the table. Use one mark throughout.", excerpt(cell)));
  }
  refuse(row, phrase("'%1' in the column %2 is not a number. Mend it, or leave the cell empty.", excerpt(cell),
                     columns_[column].spec.title));
}

void Table::refuseLine(int line, const std::string& cause) const {
  throw Error(phrase("%1: line %2: %3", name_, line, cause));
}

}  // namespace nipwave
