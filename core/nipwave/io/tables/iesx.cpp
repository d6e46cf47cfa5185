#include <array>
#include <charconv>
#include <filesystem>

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
  Profile profile{std::string(trimmed(card.substr(7, card.rfind(" TYPE ") - 7)))};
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

std::optional<MapPick> pointOf(std::string_view card, const Profile& profile) {
  auto easting = parseNumber(cardEasting.of(card)), northing = parseNumber(cardNorthing.of(card));
  auto segment = parseNumber(cardSegment.of(card)), time = parseNumber(cardTime.of(card));
  if (!easting || !northing || !segment || !time) return {};
  MapPick point{{.x = absent, .t0 = isNullTime(*time) ? absent : *time * profile.time},
                *easting * profile.length,
                *northing * profile.length};
  if (profile.threeD) return point;
  point.pick.branch = static_cast<int>(std::clamp(*segment, 1.0, 999.0)) - 1;
  point.cdp = parseNumber(cardCdp.of(card)).value_or(absent);
  const std::string_view line = cardLine.of(card);
  point.line = line.substr(0, line.find("::"));
  return point;
}

}  // namespace

bool looksLikeIesx(std::string_view text) { return trimmed(text.substr(0, 200)).starts_with("PROFILE "); }

std::vector<MapHorizon> parseIesx(std::string_view text, const std::string& name, const TableOptions& options) {
  std::vector<MapHorizon> horizons;
  std::optional<Profile> profile;
  int number = 0;
  for (const std::string_view card : split(text, '\n')) {
    ++number;
    const std::string_view words = trimmed(card);
    if (words.empty() || words.starts_with("SNAPPING")) continue;
    if (words.starts_with("PROFILE ")) {
      profile = profileOf(words, name, options);
    } else if (words == "EOD") {
      profile.reset();
    } else if (const auto point = profile ? pointOf(card, *profile) : std::nullopt) {
      MapHorizon& horizon = horizonNamed(horizons, profile->name);
      if (!std::isnan(point->pick.t0)) horizon.picks.push_back(*point);
    } else {
      throw Error(
          phrase("%1: line %2 is not an IESX record of X, Y, segment and time in their fixed columns. Export "
                 "the horizon again as IESX card image 7.",
                 name, number));
    }
  }
  if (profile)
    throw Error(
        phrase("%1 ends inside %2, with no EOD line. It may be cut short; copy it again.", name, profile->name));
  return horizons;
}

std::string iesxText(std::span<const MapHorizon> horizons, LengthUnit unit) {
  const auto padded = [](std::string text, size_t width) {
    return text.append(width - std::min(width, text.size()), ' ');
  };
  std::string text;
  for (const MapHorizon& horizon : horizons) {
    text.append("PROFILE ").append(padded(onOneLine(horizon.blank.name), profileNameWidth));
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
