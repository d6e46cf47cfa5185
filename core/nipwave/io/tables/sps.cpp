#include "nipwave/io/tables/sps.hpp"

#include <algorithm>
#include <array>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/table.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

/// A field's first and last column, counted from 1 as the standard does.
struct SpsField {
  size_t first;
  size_t last;

  [[nodiscard]] std::string_view of(std::string_view card) const {
    return trimmed(card.substr(std::min(first - 1, card.size()), last - first + 1));
  }
  [[nodiscard]] bool endsInDigit(std::string_view card) const {
    return last <= card.size() && card[last - 1] >= '0' && card[last - 1] <= '9';
  }
};

struct SpsLayout {
  SpsField line, point, index, shift, depth;
  SpsField record, sourceLine, sourcePoint, sourceIndex, firstChannel, lastChannel, channelStep;
  SpsField receiverLine, firstStation, lastStation;
};

constexpr std::array<SpsLayout, 2> spsLayouts{{
    {{2, 17},
     {18, 25},
     {26, 26},
     {29, 32},
     {33, 36},
     {8, 11},
     {14, 29},
     {30, 37},
     {38, 38},
     {39, 42},
     {43, 46},
     {47, 47},
     {48, 63},
     {64, 71},
     {72, 79}},
    {{2, 11},
     {12, 21},
     {24, 24},
     {27, 30},
     {31, 34},
     {8, 15},
     {18, 27},
     {28, 37},
     {38, 38},
     {39, 43},
     {44, 48},
     {49, 49},
     {50, 59},
     {60, 69},
     {70, 79}},
}};
// The same in both revisions.
constexpr SpsField spsEasting{47, 55}, spsNorthing{56, 65}, spsElevation{66, 71}, spsStationIndex{80, 80};

bool isDataCard(std::string_view card) {
  return card.starts_with('S') || card.starts_with('R') || card.starts_with('X');
}

std::vector<SpsField> neededFields(std::string_view card, const SpsLayout& at) {
  if (card.front() != 'X') return {at.point, spsEasting, spsNorthing};
  return {at.record, at.sourcePoint, at.firstChannel, at.lastChannel, at.firstStation, at.lastStation};
}

/// Zero if a card cannot be read in this layout, and more the more of its numbers end where their fields do.
int fitOf(std::string_view card, const SpsLayout& layout) {
  if (!isDataCard(card)) return 0;
  int fit = 1;
  for (const SpsField& field : neededFields(card, layout)) {
    if (!parseNumber(field.of(card))) return 0;
    fit += field.endsInDigit(card) ? 1 : 0;
  }
  // Revision 2.1 keeps two blanks after the point, where revision 0 has the point's digits.
  const bool late = &layout == &spsLayouts.back();
  return card.front() != 'X' && late && card.substr(21, 2) != "  " ? 0 : fit;
}

class SpsCard {
 public:
  SpsCard(std::string_view text, const SpsLayout& layout, const std::string& name, int line)
      : text_(text), at_(layout), name_(name), line_(line) {}

  [[nodiscard]] FieldPoint point() const {
    return {{lineNamed(at_.line.of(text_)), number(at_.point), whole(at_.index, 1)},
            {number(spsEasting), number(spsNorthing)},
            number(spsElevation, absent),
            number(at_.depth, 0),
            number(at_.shift, 0) / 1000};
  }

  [[nodiscard]] FieldShot relation() const {
    return {whole(at_.record),
            {{lineNamed(at_.sourceLine.of(text_)), number(at_.sourcePoint), whole(at_.sourceIndex, 1)}},
            whole(at_.firstChannel),
            whole(at_.lastChannel),
            std::max(whole(at_.channelStep, 1), 1),
            {lineNamed(at_.receiverLine.of(text_)), number(at_.firstStation), whole(spsStationIndex, 1)},
            number(at_.lastStation)};
  }

 private:
  [[nodiscard]] double number(const SpsField& field, std::optional<double> ifBlank = {}) const {
    const std::string_view word = field.of(text_);
    if (word.empty() && ifBlank) return *ifBlank;
    if (const auto value = parseNumber(word); value && std::abs(*value) < 1e9) return *value;
    throw Error(
        phrase("%1: line %2: columns %3 to %4 should hold a number, not '%5'. SPS is read by its columns, so "
               "mend the line without shifting them.",
               name_, line_, field.first, field.last, word));
  }

  [[nodiscard]] int whole(const SpsField& field, std::optional<double> ifBlank = {}) const {
    return static_cast<int>(number(field, ifBlank));
  }

  std::string_view text_;
  const SpsLayout& at_;
  const std::string& name_;
  int line_;
};

/// Card H20 names the unit of the grid.
std::optional<LengthUnit> gridUnitOn(std::string_view card) {
  constexpr size_t valueColumn = 32;
  if (!card.starts_with("H20 ") || card.size() <= valueColumn) return std::nullopt;
  const std::string value = lowerCase(card.substr(valueColumn));
  const auto names = [&](const char* word) { return value.find(word) != std::string::npos; };
  if (names("feet") || names("foot") || names("ft")) return LengthUnit::Foot;
  return names("met") ? std::optional(LengthUnit::Metre) : std::nullopt;
}

}  // namespace

std::string lineNamed(std::string_view text) {
  const auto number = parseNumber(text);
  return number ? exactText(*number) : std::string(trimmed(text));
}

bool looksLikeSps(std::string_view text) {
  constexpr size_t headerRoom = 200'000;
  return std::ranges::any_of(split(text.substr(0, headerRoom), '\n'), [](std::string_view card) {
    return card.find_first_of(",;\t") > spsElevation.last &&
           std::ranges::any_of(spsLayouts, [&](const SpsLayout& layout) { return fitOf(card, layout) > 2; });
  });
}

SpsCards parseSps(std::string_view text, const std::string& name, Progress progress) {
  if (std::ranges::count(text, '\n') > mostTableRows)
    throw Error(phrase("%1 is past the limit of %2 lines. Keep only the cards of this line.", name, mostTableRows));
  std::vector<std::string_view> lines = split(text, '\n');
  // A number that the file's end has cut short would still read as one.
  if (const std::string_view last = lines.back();
      isDataCard(last) && last.size() < (last.front() == 'X' ? spsLayouts[0].lastStation : spsElevation).last &&
      (last.front() == 'X' || last.size() != spsNorthing.last)) {
    progress.warn(phrase("%1 is cut short in line %2, which is left out.", name, lines.size()));
    lines.pop_back();
  }
  const SpsLayout& layout = *std::ranges::max_element(spsLayouts, {}, [&](const SpsLayout& candidate) {
    std::int64_t total = 0;
    for (const std::string_view line : lines) total += fitOf(line, candidate);
    return total;
  });

  SpsCards cards;
  std::vector<double> strays;
  for (int number = 0; const std::string_view line : lines) {
    if (++number % 4096 == 0) progress.checkpoint();
    if (const auto unit = gridUnitOn(line)) cards.unit = unit;
    const SpsCard card(line, layout, name, number);
    if (line.starts_with('X')) {
      cards.relations.push_back(card.relation());
    } else if (isDataCard(line)) {
      (line.front() == 'S' ? cards.sources : cards.receivers).push_back(card.point());
    } else if (!line.starts_with('H') && !line.starts_with('C') && trimmed(line).size() > 3) {
      strays.push_back(number);
    }
  }
  if (!strays.empty())
    progress.warn(phrase("%1: lines that are no SPS cards are left out: %2.", name, numberList(strays)));
  return cards;
}

}  // namespace nipwave
