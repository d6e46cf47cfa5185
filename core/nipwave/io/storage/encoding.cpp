#include "nipwave/io/storage/encoding.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

using namespace std::string_view_literals;

/// The encoding that a byte-order mark names, or that the zero halves of UTF-16's Latin letters betray.
std::string markedEncoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
  const std::string_view start = bytes.substr(0, 4096);
  std::array<size_t, 2> zeros{};
  for (size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == 0 ? 1 : 0;
  if (zeros[1] > start.size() / 4 && zeros[0] < zeros[1] / 8) return "UTF-16LE";
  if (zeros[0] > start.size() / 4 && zeros[1] < zeros[0] / 8) return "UTF-16BE";
  return {};
}

std::string withPlainLineEnds(std::string_view text) {
  while (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  while (text.ends_with('\x1A') || text.ends_with('\0')) text.remove_suffix(1);  // DOS's end of file, and padding
  std::string plain;
  plain.reserve(text.size());
  for (size_t i = 0; i < text.size(); ++i) {
    if (text.substr(i, 2) != "\r\n") plain += text[i] == '\r' ? '\n' : text[i];
  }
  return plain;
}

}  // namespace

std::optional<std::string> recoded(std::string_view bytes, const std::string& from, const std::string& to) {
  iconv_t converter = iconv_open(to.c_str(), from.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::optional<std::string> result(std::in_place);
  auto* input = const_cast<char*>(bytes.data());
  std::array<char, 16384> block;
  for (size_t left = bytes.size(); left > 0 && result;) {
    char* output = block.data();
    size_t room = block.size();
    const bool failed = iconv(converter, &input, &left, &output, &room) == static_cast<size_t>(-1) && errno != E2BIG;
    result->append(block.data(), output);
    if (failed) result.reset();
  }
  iconv_close(converter);
  return result;
}

DecodedText decodeText(std::string_view bytes, const std::string& name, const std::string& encoding) {
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw Error(phrase("%1 is a workbook or an archive, not a text table. Save the sheet as CSV.", name));
  }
  const std::string known = encoding.empty() ? markedEncoding(bytes) : encoding;
  auto text = recoded(bytes, known.empty() ? "UTF-8" : known, "UTF-8");
  if (!text && !known.empty()) {
    throw Error(
        phrase("%1 cannot be read as %2 text. Name its encoding with --encoding, or save it as UTF-8.", name, known));
  }
  const bool guessed = !text;
  if (!text) text = recoded(bytes, "WINDOWS-1252", "UTF-8");
  if (!text) text = recoded(bytes, "ISO-8859-1", "UTF-8");
  DecodedText decoded{withPlainLineEnds(text.value_or("")), guessed};
  if (decoded.utf8.find('\0') != std::string::npos) {
    throw Error(phrase("%1 holds binary data, not text. Check that it is the file you mean.", name));
  }
  return decoded;
}

}  // namespace nipwave
