#include "nipwave/io/traces/sample_coding.hpp"

#include <cmath>
#include <vector>

#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

constexpr int bitsOf(GainRanged format) {
  using enum GainRanged;
  if (format == Seg2Binary20 || format == Binary20) return 20;
  return format == Quaternary8 || format == Hexadecimal8 ? 8 : 16;
}

/// Groups of four samples: a word of their four exponents, then their one's complement mantissas. SEG-2 starts with
/// the word's lowest bits and has whole mantissas; SEG-D starts with the highest and has fractions.
void decodeTwentyBits(const char* bytes, GainRanged format, std::endian order, std::span<float> samples) {
  const bool seg2 = format == GainRanged::Seg2Binary20;
  for (size_t i = 0; i < samples.size(); ++i) {
    const char* group = bytes + 10 * (i / 4);
    const size_t place = i % 4;
    const int exponent = segy::load<std::uint16_t>(group, order) >> 4 * (seg2 ? place : 3 - place) & 0xF;
    const int mantissa = segy::load<std::int16_t>(group + 2 + 2 * place, order);
    samples[i] = std::ldexp(static_cast<float>(mantissa < 0 ? mantissa + 1 : mantissa), exponent - (seg2 ? 0 : 15));
  }
}

/// A sign, then three bits of a power of 4 and a one's complement fraction, or two bits of a power of 16 and a
/// fraction's magnitude.
void decodeGainRanged(const char* bytes, GainRanged format, std::endian order, std::span<float> samples) {
  const int bits = bitsOf(format);
  const bool quaternary = format == GainRanged::Quaternary8 || format == GainRanged::Quaternary16;
  const int fractionBits = bits - (quaternary ? 4 : 3);
  const int fractionMask = (1 << fractionBits) - 1;
  for (size_t i = 0; i < samples.size(); ++i) {
    const int word = bits == 8 ? static_cast<unsigned char>(bytes[i]) : segy::load<std::uint16_t>(bytes + 2 * i, order);
    const bool negative = word >> (bits - 1) != 0;
    const int exponent = quaternary ? 2 * (word >> fractionBits & 7) : 4 * (word >> fractionBits & 3);
    const int magnitude = (negative && quaternary ? ~word : word) & fractionMask;
    samples[i] = std::ldexp(static_cast<float>(negative ? -magnitude : magnitude), exponent - fractionBits);
  }
}

/// The largest of the four-byte words' first bytes without their signs: a float's exponent, or most of it.
int largestExponent(std::string_view bytes, std::endian order) {
  const int shift = order == std::endian::native ? 24 : 0;
  int largest = 0;
  for (size_t at = 0; at + 4 <= bytes.size(); at += 4) {
    int word = 0;
    std::memcpy(&word, &bytes[at], 4);
    largest = std::max(largest, word & 0x7F << shift);
  }
  return largest >> shift;
}

}  // namespace

std::int64_t SampleCoding::bytesFor(std::int64_t samples) const {
  if (const auto* plain = std::get_if<segy::SampleFormat>(&format)) return samples * segy::bytesPerSample(*plain);
  const int bits = bitsOf(std::get<GainRanged>(format));
  return bits == 20 ? (samples + 3) / 4 * 10 : samples * bits / 8;
}

std::string SampleCoding::name() const {
  if (const auto* plain = std::get_if<segy::SampleFormat>(&format)) return segy::formatName(*plain);
  return phrase("%1-bit gain-ranged samples", bitsOf(std::get<GainRanged>(format)));
}

int SampleCoding::decode(const char* bytes, std::span<float> samples) const {
  if (const auto* plain = std::get_if<segy::SampleFormat>(&format))
    return segy::decodeSamples(bytes, *plain, order, samples);
  const GainRanged ranged = std::get<GainRanged>(format);
  (bitsOf(ranged) == 20 ? decodeTwentyBits : decodeGainRanged)(bytes, ranged, order, samples);
  return 0;
}

SampleExtremes extremesOf(std::string_view bytes, const SampleCoding& coding) {
  using enum segy::SampleFormat;
  const auto* format = std::get_if<segy::SampleFormat>(&coding.format);
  if (!format || segy::bytesPerSample(*format) < 4) return {};
  if (*format == Ieee || *format == Ibm) {
    const int exponent = largestExponent(bytes, coding.order);
    if (exponent == 0) return {};
    if (*format == Ieee && exponent < 0x7F) return {std::ldexp(1.0F, 2 * exponent - 126)};
    if (*format == Ibm && exponent < 0x60) return {std::ldexp(0.25F, 4 * (exponent - 64))};
  }
  std::vector<float> samples(bytes.size() / segy::bytesPerSample(*format));
  SampleExtremes extremes{.finite = coding.decode(std::span(bytes).data(), samples) == 0};
  for (const float value : samples) extremes.peak = std::max(extremes.peak, std::abs(value));
  return extremes;
}

}  // namespace nipwave
