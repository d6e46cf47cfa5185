#include "nipwave/base/text.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <cstring>
#include <numeric>

namespace nipwave {
namespace {

template <typename... Format>
std::string charsOf(double value, Format... format) {
  std::array<char, 400> buffer{};  // the largest double has 309 digits before the point
  return {buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value + 0.0, format...).ptr};
}

bool ofOrdinarySize(double value) { return std::abs(value) >= 1e-4 && std::abs(value) < 1e12; }

/// Levenshtein's distance, ignoring letter case.
size_t editDistance(std::string_view from, std::string_view to) {
  const auto lower = [](unsigned char letter) { return std::tolower(letter); };
  std::vector<size_t> row(to.size() + 1);
  std::iota(row.begin(), row.end(), size_t{0});
  for (const char letter : from) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= to.size(); ++j) {
      const size_t replaced = diagonal + (lower(letter) == lower(to[j - 1]) ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

std::string exactText(double value) {
  return ofOrdinarySize(value) ? charsOf(value, std::chars_format::fixed) : charsOf(value);
}

std::string roundedText(double value, int digits) {
  std::string text = charsOf(value, std::chars_format::general, digits);
  return ofOrdinarySize(value) ? exactText(*parseNumber(text)) : text;
}

std::string fixedText(double value, int decimals) { return charsOf(value, std::chars_format::fixed, decimals); }

std::optional<double> parseNumber(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
  double value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc{} || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::string_view trimmed(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  const size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    parts.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  parts.push_back(text);
  return parts;
}

std::string joined(std::span<const std::string> words, std::string_view separator) {
  std::string text;
  for (const std::string& word : words) {
    if (&word != words.data()) text += separator;
    text += word;
  }
  return text;
}

std::string harmlessFileName(std::string text) {
  constexpr size_t mostBytes = 120;
  size_t length = std::min(text.size(), mostBytes);
  while (length > 0 && length < text.size() && (text[length] & 0xc0) == 0x80) --length;  // not within a character
  text.resize(length);
  if (const size_t start = text.find_first_not_of(".-~ \t\r\n"); start != 0)
    text = std::string(1, '_').append(text, std::min(start, length));
  const auto harmful = [](unsigned char byte) { return byte < ' ' || std::strchr(R"(/\:*?"<>|)", byte) != nullptr; };
  std::ranges::replace_if(text, harmful, '_');
  return text;
}

std::optional<std::string> closestWord(std::string_view word, std::span<const std::string> candidates) {
  std::optional<std::string> closest;
  size_t least = std::max<size_t>(2, word.size() / 3) + 1;
  for (const std::string& candidate : candidates) {
    const bool abbreviates = word.size() >= 4 && candidate.find(word) != std::string::npos;
    const size_t distance = std::min(editDistance(word, candidate), abbreviates ? 2 : least);
    if (distance < least) {
      least = distance;
      closest = candidate;
    }
  }
  return closest;
}

}  // namespace nipwave
