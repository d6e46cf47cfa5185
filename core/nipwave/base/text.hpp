#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Numbers to and from text, the same under every locale.
namespace nipwave {

/// The shortest text that reads back as exactly this value.
[[nodiscard]] std::string exactText(double value);
/// For people: at most this many significant digits, and no exponent for lengths and times of ordinary size.
[[nodiscard]] std::string roundedText(double value, int digits = 6);
/// With a fixed number of decimals.
[[nodiscard]] std::string fixedText(double value, int decimals);
/// A finite number with a decimal point, or nothing if the text holds anything more.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::string joined(std::span<const std::string> words, std::string_view separator);

/// A user's text as one file name, which leads to no other folder and is not hidden.
[[nodiscard]] std::string harmlessFileName(std::string text);

/// The candidate that `word` is most likely a misspelling of, if any is close.
[[nodiscard]] std::optional<std::string> closestWord(std::string_view word, std::span<const std::string> candidates);

}  // namespace nipwave
