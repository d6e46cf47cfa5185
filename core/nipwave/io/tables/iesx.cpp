#include <array>
#include <charconv>
#include <filesystem>
#include <set>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/tables/horizon_formats.hpp"
#include "nipwave/io/tables/table_cells.hpp"

namespace nipwave {
namespace {

/// The fixed columns of a 2-D "card image 7" record.
struct CardField {
  size_t start;
  size_t width;

  [[nodiscard]] std::string_view of(std::string_view card) const {
    return trimmed(card.substr(std::min(start, card.size()), width));
  }
  void put(std::string& card, std::string_view text) const {
    if (text.size() > width) throw Error(phrase("%1 does not fit its IESX column. Export as CSV instead.", text));
    std::ranges::copy_backward(text, card.begin() + start + width);
  }
};

constexpr CardField cardEasting{0, 16}, cardNorthing{16, 16}, cardSegment{32, 3}, cardSymbol{35, 3}, cardTime{38, 9},
    cardShot{47, 10}, cardCdp{57, 10}, cardTrace{67, 5}, cardKind{72, 16}, cardLine{89, 200};
constexpr size_t profileNameWidth = 20;

/// Such as 4.19846879E+05.
std::string cardExponent(double value) {
  std::array<char, 32> digits{};
  std::string text(digits.data(),
                   std::to_chars(digits.begin(), digits.end(), value, std::chars_format::scientific, 8).ptr);
  std::ranges::replace(text, 'e', 'E');
  return text;
}

struct Profile {
  std::string name;
  double length = 1;
  double time = 0.001;
  bool threeD = false;
};

Profile profileOf(std::string_view card, const std::string& name, const TableOptions& options) {
  Profile profile{std::string(trimmed(card.substr(7, card.rfind("TYPE ") - 7)))};
  if (profile.name.size() > 1 && profile.name.front() == '"' && profile.name.back() == '"')
    profile.name = profile.name.substr(1, profile.name.size() - 2);
  profile.threeD = card.find("3d_ci7") != std::string_view::npos;
  if (profile.name.empty()) profile.name = std::filesystem::path(name).stem();
  const auto words = takeRecord(card, ' ').cells;
  const std::string vertical = lowerCase(words.back()), lateral = words.size() > 2 ? lowerCase(words.end()[-2]) : "";
  if (vertical == "m" || vertical == "ft")
    throw Error(phrase("%1: %2 is in depth. Export it in two-way time.", name, profile.name));
  if (vertical == "s" || (vertical != "ms" && options.timeUnit == TableTimeUnit::Seconds)) profile.time = 1;
  if (options.unit && (lateral == "m" || lateral == "ft"))
    profile.length = metresPer(lateral == "m" ? LengthUnit::Metre : LengthUnit::Foot) / metresPer(*options.unit);
  return profile;
}

/// X, Y, segment, time, CDP and line: from their columns, or where an editor has shifted those, from the card's words.
std::array<std::string, 6> fieldsOf(std::string_view card) {
  std::array<std::string, 6> fields;
  std::ranges::transform(std::array{cardEasting, cardNorthing, cardSegment, cardTime, cardCdp, cardLine},
                         fields.begin(), [&](const CardField& field) { return field.of(card); });
  const bool inColumns =
      card.size() >= cardShot.start && card[cardShot.start - 1] != ' ' && card[cardSegment.start - 1] != ' ' &&
      std::all_of(fields.begin(), fields.begin() + 4, [](const std::string& field) { return parseNumber(field); });
  if (inColumns) return fields;
  std::vector<std::string> words = takeRecord(card, ' ').cells;
  constexpr size_t wordsBeforeLine = 9;
  words.resize(std::max(words.size(), wordsBeforeLine));
  return {words[0], words[1], words[2], words[4], words[6], joined(std::span(words).subspan(wordsBeforeLine), " ")};
}

std::optional<MapPick> pointOf(std::string_view card, const Profile& profile) {
  const auto [x, y, segmentText, timeText, cdp, line] = fieldsOf(card);
  const auto easting = parseNumber(x), northing = parseNumber(y), segment = parseNumber(segmentText),
             time = parseNumber(timeText);
  if (!easting || !northing || !segment || !time) return {};
  MapPick point{{.x = absent, .t0 = *time}, *easting * profile.length, *northing * profile.length};
  if (profile.threeD) return point;
  point.pick.branch = static_cast<int>(std::clamp(*segment, 1.0, 999.0)) - 1;
  point.cdp = parseNumber(cdp).value_or(absent);
  point.line = line.substr(0, line.find("::"));
  return point;
}

/// The name cut to its columns, and numbered if that makes it like one that is taken.
std::string profileName(const std::string& whole, std::set<std::string>& taken) {
  for (int number = 1;; ++number) {
    const std::string ending = number == 1 ? "" : '~' + std::to_string(number);
    size_t length = std::min(whole.size(), profileNameWidth - ending.size());
    while (length > 0 && length < whole.size() && (whole[length] & 0xC0) == 0x80) --length;
    std::string name = std::string(trimmed(whole.substr(0, length))) + ending;
    if (taken.insert(name).second) return name;
  }
}

}  // namespace

bool looksLikeIesx(std::string_view text) { return trimmed(text.substr(0, 200)).starts_with("PROFILE "); }

std::vector<MapHorizon> parseIesx(std::string_view text, const std::string& name, const TableOptions& options,
                                  Progress progress) {
  std::vector<std::string_view> cards = split(text, '\n');
  // A number that the file's end has cut short would still read as one.
  if (cards.size() > 2 && !cards.back().starts_with("EOD") &&
      cards.back().size() < std::min(cardLine.start, trimmed(cards.end()[-2]).size()))
    cards.pop_back();
  std::vector<MapHorizon> horizons;
  std::optional<Profile> profile;
  std::vector<MapPick> points;
  const auto endProfile = [&] {
    if (profile && !points.empty()) {
      takeTimes(points, profile->time, name, progress);
      std::ranges::move(points, std::back_inserter(horizonNamed(horizons, profile->name).picks));
    }
    points.clear();
    profile.reset();
  };
  for (int number = 0; const std::string_view card : cards) {
    ++number;
    const std::string_view words = trimmed(card);
    if (words.empty() || words.starts_with("SNAPPING")) continue;
    if (words.starts_with("PROFILE ") || words.starts_with("EOD")) {
      endProfile();
      if (words.starts_with("PROFILE ")) profile = profileOf(words, name, options);
    } else if (const auto point = profile ? pointOf(card, *profile) : std::nullopt) {
      points.push_back(*point);
    } else {
      throw Error(
          phrase("%1: line %2 is not an IESX record of X, Y, segment and time in their fixed columns. Export "
                 "the horizon again as IESX card image 7.",
                 name, number));
    }
  }
  if (profile)
    progress.warn(phrase("%1 ends inside %2, with no EOD line. It may be cut short; its whole records are kept.", name,
                         profile->name));
  endProfile();
  return horizons;
}

std::string iesxText(std::span<const MapHorizon> horizons, LengthUnit unit, Progress progress) {
  const auto padded = [](std::string text, size_t width) {
    return text.append(width - std::min(width, text.size()), ' ');
  };
  std::string text;
  std::set<std::string> taken;
  for (const MapHorizon& horizon : horizons) {
    const std::string name = profileName(onOneLine(horizon.blank.name), taken);
    if (horizon.blank.name.size() > profileNameWidth)
      progress.warn(phrase("IESX has %1 columns for a name, so '%2' is written as '%3'.", profileNameWidth,
                           horizon.blank.name, name));
    text.append("PROFILE ").append(padded(name, profileNameWidth));
    text.append(padded(" TYPE 1  5 By Nipwave", 52)).append("2d_ci7m_gf.ifdf  ").append(padded(symbol(unit), 3));
    text.append("ms\nSNAPPING PARAMETERS 5     2 2\n");
    std::map<int, size_t> segments;
    for (const MapPick& point : horizon.picks) {
      std::string card(cardLine.start, ' ');
      cardEasting.put(card, cardExponent(point.easting));
      cardNorthing.put(card, cardExponent(point.northing));
      cardSegment.put(card, std::to_string(segments.try_emplace(point.pick.branch, segments.size() + 1).first->second));
      cardSymbol.put(card, "14");
      cardTime.put(card, fixedText(1000 * point.pick.t0, 2));
      cardShot.put(card, fixedText(point.cdp, 2));
      cardCdp.put(card, fixedText(point.cdp, 2));
      cardTrace.put(card, std::to_string(point.trace));
      cardKind.put(card, "2");
      text.append(card).append(onOneLine(point.line)).append("\n");
    }
    text += "EOD\n";
  }
  return text;
}

}  // namespace nipwave
