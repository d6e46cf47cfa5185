#include "nipwave/io/tables/table_cells.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

constexpr std::string_view guardedStarts = "=+-@#'\t\n\r";
constexpr std::string_view noBreakSpace = "\u00A0";

bool isDigit(char letter) { return letter >= '0' && letter <= '9'; }

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string_view withoutPadding(std::string_view text) {
  for (text = trimmed(text); text.starts_with(noBreakSpace); text = trimmed(text)) text.remove_prefix(2);
  for (; text.ends_with(noBreakSpace); text = trimmed(text)) text.remove_suffix(2);
  return text;
}

/// Takes the rest of a quoted cell; false if the closing quote never comes.
bool takeQuoted(std::string_view& text, std::string& cell) {
  for (size_t quote = text.find('"'); quote != std::string_view::npos; quote = text.find('"')) {
    cell += text.substr(0, quote);
    text.remove_prefix(quote + 1);
    if (!text.starts_with('"')) return true;
    cell += '"';
    text.remove_prefix(1);
  }
  text = {};
  return false;
}

/// The digits of a whole number, or nothing if it is grouped otherwise than in thousands.
std::optional<std::string> ungrouped(std::string_view whole, char groupMark) {
  const size_t first = whole.find_first_of(std::string{groupMark, ' ', '\''});
  if (first == std::string_view::npos) return std::string(whole);
  const auto groups = split(whole, whole[first]);
  std::string digits(groups.front());
  const auto leading = std::ranges::count_if(digits, isDigit);
  if (leading < 1 || leading > 3 || digits[digits.size() - leading] == '0') return std::nullopt;
  for (size_t i = 1; i < groups.size(); ++i) {
    if (groups[i].size() != 3 || !std::ranges::all_of(groups[i], isDigit)) return std::nullopt;
    digits += groups[i];
  }
  return digits;
}

}  // namespace

TableRecord takeRecord(std::string_view& text, char separator) {
  const bool spaced = separator == ' ';
  const std::string ends = spaced ? " \t\n" : std::string{separator, '\n'};
  const auto skipBlanks = [&] {
    text.remove_prefix(std::min(text.find_first_not_of(separator == '\t' ? " " : " \t"), text.size()));
  };
  TableRecord record;
  while (std::ssize(record.cells) <= mostTableColumns) {
    skipBlanks();
    std::string& cell = record.cells.emplace_back();
    if (text.starts_with('"')) {
      text.remove_prefix(1);
      record.openQuote = !takeQuoted(text, cell);
    }
    const size_t end = std::min(text.find_first_of(ends), text.size());
    cell += withoutPadding(text.substr(0, end));
    text.remove_prefix(end);
    if (spaced) skipBlanks();
    if (text.empty()) break;
    const bool lineEnds = text.front() == '\n';
    if (lineEnds || !spaced) text.remove_prefix(1);
    if (lineEnds) break;
  }
  return record;
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& letter : lower) {
    if (letter >= 'A' && letter <= 'Z') letter += 'a' - 'A';
  }
  return lower;
}

std::optional<std::string> unitNamed(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 8> spellings{{
      {"s", " s sec secs second seconds "},
      {"ms", " ms msec msecs millisecond milliseconds "},
      {"m", " m metre metres meter meters "},
      {"km", " km kilometre kilometres kilometer kilometers "},
      {"ft", " ft foot feet "},
      {"deg", " deg degs degree degrees ° º "},
      {"rad", " rad radian radians "},
      {"%", " % percent "},
  }};
  const std::string lower = replaced(lowerCase(text), " ", "");
  std::string_view word = lower;
  if (word.size() > 2 && (word.front() == '(' || word.front() == '[')) word = word.substr(1, word.size() - 2);
  const size_t length = word.size();
  for (const std::string_view per : {"1/", "/", "per"}) {
    if (word.starts_with(per) && word != "percent") word.remove_prefix(per.size());
  }
  for (const std::string_view inverse : {"^-1", "-1", "⁻¹"}) {
    if (word.ends_with(inverse)) word.remove_suffix(inverse.size());
  }
  const std::string padded = ' ' + std::string(word) + ' ';
  for (const auto& [unit, words] : spellings) {
    if (words.find(padded) != std::string_view::npos) return std::string(word.size() < length ? "1/" : "").append(unit);
  }
  return std::nullopt;
}

ColumnHeading headingOf(std::string_view title) {
  ColumnHeading heading;
  if (const size_t open = title.find_first_of("(["); open != std::string_view::npos) {
    const std::string_view inside = title.substr(open + 1, title.find_first_of(")]", open) - open - 1);
    heading.unit = unitNamed(inside).value_or(std::string(trimmed(inside)));
    title = title.substr(0, open);
  } else if (title.size() < 64) {
    for (size_t at = title.find_first_of(" _/,"); at < title.size(); at = title.find_first_of(" _/,", at + 1)) {
      if (const auto unit = unitNamed(replaced(title.substr(at + 1), "_", ""))) {
        heading.unit = *unit;
        title = title.substr(0, title.substr(0, at).ends_with(" in") ? at - 3 : at);
      }
    }
  }
  for (const char letter : lowerCase(replaced(title, noBreakSpace, ""))) {
    const bool beyondAscii = static_cast<unsigned char>(letter) > 127;
    if (isDigit(letter) || (letter >= 'a' && letter <= 'z') || beyondAscii) heading.name += letter;
  }
  return heading;
}

bool isNullCell(std::string_view cell) {
  constexpr std::array<std::string_view, 18> words{"",    "-",    "--",   "–",    "—",     "?",
                                                   ".",   "*",    "na",   "n/a",  "#n/a",  "n.a.",
                                                   "nan", "-nan", "null", "none", "undef", "\\n"};
  return cell.size() < 6 && std::ranges::count(words, lowerCase(trimmed(cell))) > 0;
}

std::optional<double> cellNumber(std::string_view cell, char decimalMark) {
  if (decimalMark == '.' || cell.find('.') == std::string_view::npos) {
    if (const auto plain = parseNumber(cell)) return plain;
  }
  std::string text = lowerCase(withoutPadding(cell));
  if (text.starts_with('\'')) text.erase(0, 1);
  for (const std::string_view minus : {"−", "–"}) text = replaced(text, minus, "-");
  for (const std::string_view space : {"\u00A0", "\u202F", "\u2009", "’"}) text = replaced(text, space, " ");
  std::ranges::replace(text, 'd', 'e');  // Fortran's exponent
  const char groupMark = decimalMark == '.' ? ',' : '.';
  const size_t wholeEnd = std::min(text.find_first_of(std::string{decimalMark, 'e'}), text.size());
  const auto whole = ungrouped(std::string_view(text).substr(0, wholeEnd), groupMark);
  std::string rest = text.substr(wholeEnd);
  if (!whole || rest.find(groupMark) != std::string::npos) return std::nullopt;
  std::ranges::replace(rest, decimalMark, '.');
  return parseNumber(*whole + rest);
}

std::string textCell(std::string_view text) {
  const bool guarded = text.empty() || guardedStarts.find(text.front()) != std::string_view::npos;
  std::string cell = std::string(guarded ? "'" : "").append(text);
  const bool plain = cell.find_first_of(",;\"\t\n\r") == std::string::npos && withoutPadding(cell) == cell;
  return plain ? cell : '"' + replaced(cell, "\"", "\"\"") + '"';
}

std::string numberCells(std::initializer_list<double> values, int digits) {
  std::string cells;
  for (const double value : values) cells += ',' + (std::isfinite(value) ? roundedText(value, digits) : "");
  return cells;
}

std::string cellText(std::string cell) {
  if (cell.starts_with('\'') && (cell.size() == 1 || guardedStarts.find(cell[1]) != std::string_view::npos)) {
    cell.erase(0, 1);
  }
  return cell;
}

}  // namespace nipwave
