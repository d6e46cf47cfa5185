#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace nipwave {

/// Converts between two encodings that iconv knows. Nothing, if one is unknown or the bytes are not valid in it.
[[nodiscard]] std::optional<std::string> recoded(std::string_view bytes, const std::string& from,
                                                 const std::string& to);

struct DecodedText {
  std::string utf8;
  bool guessed = false;  ///< nothing marked the encoding and it was not Unicode, so Windows-1252 was assumed
};

/// A text file as UTF-8, without a byte-order mark and with "\n" between lines. Unless `encoding` names one, it is
/// found from the mark or the bytes. Throws Error, naming `name`, for what is not text.
[[nodiscard]] DecodedText decodeText(std::string_view bytes, const std::string& name, const std::string& encoding = {});

}  // namespace nipwave
