#include "nipwave/io/traces/segy_format.hpp"
#include "nipwave/base/text.hpp"

#include <cmath>
#include <limits>

#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/encoding.hpp"

namespace nipwave::segy {
namespace {

/// Written so that the compiler turns it into vector instructions.
float fromIbm(std::uint32_t word) {
  // 16^(exponent - 64) / 2^24 may be out of a float's range, but its square root is not.
  const int exponent = std::max(2 * (static_cast<int>(word >> 24 & 0x7F) - 64) - 12 + 127, 0);
  const auto root = std::bit_cast<float>(exponent << 23);
  const float size = static_cast<float>(static_cast<int>(word & 0xFFFFFF)) * root * root;
  return std::bit_cast<float>(std::bit_cast<std::uint32_t>(size) | (word & 0x80000000));
}

/// A zero byte, a gain exponent, then a sign bit and fifteen bits of magnitude.
float fromFixedPoint(std::uint32_t word) {
  const float size = std::ldexp(static_cast<float>(word & 0x7FFF), -static_cast<int>(word >> 16 & 0xFF));
  return (word & 0x8000) != 0 ? -size : size;
}

float narrowed(double value) {
  return std::abs(value) <= std::numeric_limits<float>::max() ? static_cast<float>(value)
                                                              : std::numeric_limits<float>::infinity();
}

template <typename Word>
void decodeIntegers(const char* bytes, std::endian order, std::span<float> samples) {
  for (size_t i = 0; i < samples.size(); ++i)
    samples[i] = static_cast<float>(load<Word>(bytes + i * sizeof(Word), order));
}

void decodeThreeBytes(const char* bytes, std::endian order, bool isSigned, std::span<float> samples) {
  const int high = order == std::endian::big ? 0 : 2;
  for (size_t i = 0; i < samples.size(); ++i) {
    const auto byte = [&](int place) { return static_cast<unsigned char>(bytes[3 * i + place]); };
    const int value = byte(high) << 16 | byte(1) << 8 | byte(2 - high);
    samples[i] = static_cast<float>(isSigned && value >= 1 << 23 ? value - (1 << 24) : value);
  }
}

/// Leaves each sample holding its four-byte word, in the machine's order.
void copyWords(const char* bytes, std::endian order, std::span<float> samples) {
  std::copy_n(bytes, samples.size_bytes(), reinterpret_cast<char*>(samples.data()));
  if (order == std::endian::native) return;
  // Two passes of rotations vectorise on every processor, which one pass of byte swaps does not.
  for (float& sample : samples) {
    const auto word = std::bit_cast<std::uint32_t>(sample);
    sample = std::bit_cast<float>((word & 0x00FF00FF) << 8 | (word >> 8 & 0x00FF00FF));
  }
  for (float& sample : samples) sample = std::bit_cast<float>(std::rotl(std::bit_cast<std::uint32_t>(sample), 16));
}

int zeroNonFinite(std::span<float> samples) {
  const auto isBad = [](float value) { return (std::bit_cast<std::int32_t>(value) & 0x7F800000) == 0x7F800000; };
  int count = 0;
  for (const float value : samples) count += isBad(value) ? 1 : 0;
  if (count > 0) std::ranges::replace_if(samples, isBad, 0.0F);
  return count;
}

bool isPrintable(char letter) { return letter >= ' ' && letter <= '~'; }

char fromEbcdic(char letter) {
  static const std::string table = [] {
    std::string codes(256, 0);
    for (int code = 0; code < 256; ++code) codes[code] = static_cast<char>(code);
    return recoded(codes, "IBM037", "ISO-8859-1").value_or(codes);
  }();
  return table[static_cast<unsigned char>(letter)];
}

}  // namespace

double tidied(double value) { return parseNumber(roundedText(value, 6)).value_or(value); }

bool isTidy(double value) {
  return std::abs(parseNumber(roundedText(value, 4)).value_or(0) - value) <= 1e-7 * std::abs(value);
}

int bytesPerSample(SampleFormat format) {
  constexpr std::array sizes{0, 4, 4, 2, 4, 4, 8, 3, 1, 8, 4, 2, 8, 0, 0, 3, 1};
  return static_cast<size_t>(format) < sizes.size() ? sizes[static_cast<size_t>(format)] : 0;
}

std::string formatName(SampleFormat format) {
  using enum SampleFormat;
  const int bits = 8 * bytesPerSample(format);
  if (format == Ibm) return phrase("IBM floats");
  if (format == FixedPoint) return phrase("fixed point with gain");
  if (format == Ieee || format == Ieee64) return phrase("%1-bit IEEE floats", bits);
  return format >= Uint32 ? phrase("%1-bit unsigned integers", bits) : phrase("%1-bit integers", bits);
}

int decodeSamples(const char* bytes, SampleFormat format, std::endian order, std::span<float> samples) {
  using enum SampleFormat;
  switch (format) {
    case Ieee: copyWords(bytes, order, samples); return zeroNonFinite(samples);
    case Ibm:
      copyWords(bytes, order, samples);
      for (float& sample : samples) sample = fromIbm(std::bit_cast<std::uint32_t>(sample));
      return zeroNonFinite(samples);
    case Ieee64:
      for (size_t i = 0; i < samples.size(); ++i) samples[i] = narrowed(load<double>(bytes + 8 * i, order));
      return zeroNonFinite(samples);
    case FixedPoint:
      for (size_t i = 0; i < samples.size(); ++i)
        samples[i] = fromFixedPoint(load<std::uint32_t>(bytes + 4 * i, order));
      break;
    case Int8: decodeIntegers<std::int8_t>(bytes, order, samples); break;
    case Int16: decodeIntegers<std::int16_t>(bytes, order, samples); break;
    case Int24: decodeThreeBytes(bytes, order, true, samples); break;
    case Int32: decodeIntegers<std::int32_t>(bytes, order, samples); break;
    case Int64: decodeIntegers<std::int64_t>(bytes, order, samples); break;
    case Uint8: decodeIntegers<std::uint8_t>(bytes, order, samples); break;
    case Uint16: decodeIntegers<std::uint16_t>(bytes, order, samples); break;
    case Uint24: decodeThreeBytes(bytes, order, false, samples); break;
    case Uint32: decodeIntegers<std::uint32_t>(bytes, order, samples); break;
    case Uint64: decodeIntegers<std::uint64_t>(bytes, order, samples); break;
  }
  return 0;
}

bool isText(std::string_view bytes) {
  const auto isLetter = [](char letter) {
    return isPrintable(letter) || letter == '\n' || letter == '\r' || letter == '\t';
  };
  return std::ranges::all_of(bytes, isLetter) || std::ranges::all_of(bytes, isLetter, fromEbcdic);
}

std::string plainText(std::string_view bytes) {
  // EBCDIC's space is ASCII's '@', and its letters and digits lie above 127.
  const auto isWordLike = [](char letter) {
    return letter == ' ' || (isPrintable(letter) && std::isalnum(letter) != 0);
  };
  std::string text(bytes);
  if (std::ranges::count_if(bytes, isWordLike, fromEbcdic) > std::ranges::count_if(bytes, isWordLike)) {
    std::ranges::transform(text, text.begin(), fromEbcdic);
  }
  std::ranges::replace_if(text, [](char letter) { return !isPrintable(letter); }, ' ');
  return text;
}

}  // namespace nipwave::segy
