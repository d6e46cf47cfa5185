#include "nipwave/io/traces/text_header.hpp"

#include <utility>

#include "nipwave/base/text.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/traces/segy_format.hpp"

namespace nipwave {
namespace {

constexpr size_t cardCount = 40;
constexpr size_t cardPrefix = 4;
constexpr size_t cardRoom = segy::cardLength - cardPrefix;
constexpr std::string_view sectionMark = "NIPWAVE SECTION 1:";
/// Counted from 0. No text of the user's reaches this far.
constexpr size_t axisCard = 35;

/// Printable ASCII, with one '?' for each other letter, on as many cards as it needs up to `most`.
void addCards(std::vector<std::string>& cards, std::string_view text, size_t most) {
  std::string plain;
  for (const char letter : text) {
    if ((letter & 0xC0) != 0x80) plain += letter >= ' ' && letter <= '~' ? letter : '?';
  }
  if (plain.size() > most * cardRoom) plain.replace(cardRoom / 2, plain.size() - most * cardRoom + 3, "...");
  for (size_t at = 0; at < plain.size(); at += cardRoom) cards.push_back(plain.substr(at, cardRoom));
}

std::string_view axisCardIn(std::string_view text) {
  return text.size() < segy::textBytes ? "" : text.substr(axisCard * segy::cardLength + cardPrefix, cardRoom);
}

}  // namespace

std::string textHeader(const Provenance& provenance, LengthUnit unit, const std::optional<SectionAxis>& axis,
                       int revision) {
  std::vector<std::string> cards;
  addCards(cards, provenance.title, 2);
  cards.push_back(std::string("Made by Nipwave ") + version());
  if (!provenance.input.empty()) addCards(cards, "Input: " + provenance.input, 3);
  std::string settings;
  for (const auto& [key, value] : provenance.settings) {
    const std::string setting = std::string(key).append("=").append(value);
    if (settings.size() + setting.size() > cardRoom) addCards(cards, trimmed(std::exchange(settings, {})), 3);
    settings.append(setting).append("  ");
  }
  addCards(cards, trimmed(settings), 3);
  cards.resize(axisCard - 2);

  const bool depth = axis && axis->domain == Domain::Depth;
  cards.push_back(std::string("Lengths in ") + symbol(unit) +
                  (depth ? "; the interval fields hold the depth step times 1000" : "; times in s"));
  cards.emplace_back("Bytes: CDP 21, offset 37, coordinate scalar 71, CDP X 181, CDP Y 185");
  if (axis) {
    cards.push_back(std::string(sectionMark) + (depth ? " DEPTH " : " TIME ") + exactText(axis->vertical.first()) +
                    ' ' + exactText(axis->vertical.step()));
    cards.emplace_back("Above: first sample and step. Bytes 233-240: x along the line, IEEE double");
  } else {
    cards.emplace_back("Bytes: shot 9, source X 73, source Y 77, receiver X 81, receiver Y 85");
  }
  cards.resize(cardCount - 2);
  cards.emplace_back(revision == 1 ? "SEG Y REV1" : "SEG-Y_REV2.0");
  cards.emplace_back("END TEXTUAL HEADER");

  std::string text;
  for (size_t i = 0; i < cardCount; ++i) {
    text.append(i < 9 ? "C " : "C").append(std::to_string(i + 1)).append(" ").append(cards[i]);
    text.resize((i + 1) * segy::cardLength, ' ');
  }
  return recoded(text, "ASCII", "IBM037").value_or(text);
}

bool isOwnSection(std::string_view text) { return axisCardIn(text).starts_with(sectionMark); }

std::optional<SectionAxis> sectionAxisIn(std::string_view text, const Sampling& stored) {
  if (!isOwnSection(text)) return std::nullopt;
  const std::string_view card = axisCardIn(text);
  const auto words = split(trimmed(card.substr(sectionMark.size())), ' ');
  if (words.size() != 3) return std::nullopt;
  const Domain domain = words[0] == "DEPTH" ? Domain::Depth : Domain::Time;
  const double scale = domain == Domain::Depth ? 1000 : 1;
  const auto refined = [&](std::string_view word, double coarse, double tolerance) {
    const double exact = parseNumber(word).value_or(absent);
    return std::abs(exact - scale * coarse) <= tolerance * std::abs(scale * coarse) + 1e-7 * scale ? exact
                                                                                                   : scale * coarse;
  };
  const double step = refined(words[2], stored.step(), 1e-6);
  return SectionAxis{
      domain, {stored.count(), step > 0 ? step : scale * stored.step(), refined(words[1], stored.first(), 2e-4)}};
}

}  // namespace nipwave
