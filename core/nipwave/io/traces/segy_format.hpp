#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>

// What the SEG-Y standard fixes, to revision 2.1. An SU file is SEG-Y's traces alone.
namespace nipwave::segy {

inline constexpr int textBytes = 3200;
inline constexpr int fileHeaderBytes = 3600;
inline constexpr int traceHeaderBytes = 240;
inline constexpr int cardLength = 80;

/// A header word: its type, and its first byte counted from 1 as the standard does.
template <typename Value>
struct Field {
  int byte;
};

namespace binary {
inline constexpr Field<std::int16_t> tracesPerEnsemble{3213};
inline constexpr Field<std::uint16_t> interval{3217};
inline constexpr Field<std::uint16_t> samples{3221};
inline constexpr Field<std::uint16_t> format{3225};
inline constexpr Field<std::int16_t> fold{3227};
inline constexpr Field<std::int16_t> sorting{3229};
inline constexpr Field<std::int16_t> unit{3255};
inline constexpr Field<std::uint32_t> extendedSamples{3269};
inline constexpr Field<double> extendedInterval{3273};
inline constexpr Field<std::uint32_t> byteOrder{3297};
inline constexpr Field<std::uint8_t> majorRevision{3501};
inline constexpr Field<std::uint8_t> minorRevision{3502};
inline constexpr Field<std::int16_t> fixedLength{3503};
inline constexpr Field<std::int16_t> extendedTexts{3505};
inline constexpr Field<std::uint32_t> extensions20{3507};  ///< revision 2.1 halved this word
inline constexpr Field<std::uint16_t> extensions21{3507};
inline constexpr Field<std::uint64_t> traceCount{3513};
inline constexpr Field<std::uint64_t> firstTrace{3521};
inline constexpr Field<std::int32_t> trailers{3529};
}  // namespace binary

namespace trace {
inline constexpr Field<std::int32_t> numberInLine{1};
inline constexpr Field<std::int32_t> numberInFile{5};
inline constexpr Field<std::int32_t> shot{9};
inline constexpr Field<std::int32_t> channel{13};
inline constexpr Field<std::int32_t> cdp{21};
inline constexpr Field<std::int32_t> numberInCdp{25};
inline constexpr Field<std::int16_t> kind{29};
inline constexpr Field<std::int32_t> offset{37};
inline constexpr Field<std::int32_t> receiverElevation{41};
inline constexpr Field<std::int32_t> sourceElevation{45};
inline constexpr Field<std::int32_t> sourceDepth{49};
inline constexpr Field<std::int16_t> elevationScalar{69};
inline constexpr Field<std::int16_t> coordinateScalar{71};
inline constexpr Field<std::int32_t> sourceX{73};
inline constexpr Field<std::int32_t> sourceY{77};
inline constexpr Field<std::int32_t> receiverX{81};
inline constexpr Field<std::int32_t> receiverY{85};
inline constexpr Field<std::int16_t> coordinateUnits{89};
inline constexpr Field<std::int16_t> sourceStatic{99};
inline constexpr Field<std::int16_t> receiverStatic{101};
inline constexpr Field<std::int16_t> appliedStatic{103};
inline constexpr Field<std::int16_t> lagA{105};
inline constexpr Field<std::int16_t> delay{109};
inline constexpr Field<std::uint16_t> samples{115};
inline constexpr Field<std::uint16_t> interval{117};
inline constexpr Field<std::int32_t> cdpX{181};
inline constexpr Field<std::int32_t> cdpY{185};
inline constexpr Field<std::int32_t> inlineNumber{189};
inline constexpr Field<std::int32_t> crosslineNumber{193};
inline constexpr Field<std::int16_t> timeScalar{215};
/// Ours, in bytes that revision 1 leaves free: Station::x, which map coordinates do not give back exactly.
inline constexpr Field<double> alongLine{233};
}  // namespace trace

/// Where SEG-Y has the CDP's coordinates, Seismic Unix has its two axes.
namespace su {
inline constexpr Field<float> verticalStep{181};
inline constexpr Field<float> verticalFirst{185};
inline constexpr Field<float> lateralStep{189};
inline constexpr Field<float> lateralFirst{193};
inline constexpr Field<std::int32_t> traceCount{205};
}  // namespace su

/// Trace header extension 1, counted from the start of the standard header. A word that is not zero overrides.
namespace extension {
inline constexpr Field<std::int64_t> shot{240 + 17};
inline constexpr Field<std::int64_t> cdp{240 + 25};
inline constexpr Field<double> receiverElevation{240 + 33};
inline constexpr Field<double> sourceElevation{240 + 49};
inline constexpr Field<double> sourceDepth{240 + 57};
inline constexpr Field<double> sourceX{240 + 97};
inline constexpr Field<double> sourceY{240 + 105};
inline constexpr Field<double> receiverX{240 + 113};
inline constexpr Field<double> receiverY{240 + 121};
inline constexpr Field<double> offset{240 + 129};
inline constexpr Field<std::uint32_t> samples{240 + 137};
inline constexpr Field<double> interval{240 + 145};
inline constexpr Field<std::uint16_t> count{240 + 157};
inline constexpr Field<double> cdpX{240 + 161};
inline constexpr Field<double> cdpY{240 + 169};
}  // namespace extension

template <typename Value>
[[nodiscard]] Value load(const char* bytes, std::endian order) {
  std::array<char, sizeof(Value)> word;
  std::memcpy(word.data(), bytes, word.size());
  if (order != std::endian::native) std::ranges::reverse(word);
  return std::bit_cast<Value>(word);
}

template <typename Value>
void storeBigEndian(char* bytes, Value value) {
  auto word = std::bit_cast<std::array<char, sizeof(Value)>>(value);
  if (std::endian::native != std::endian::big) std::ranges::reverse(word);
  std::memcpy(bytes, word.data(), word.size());
}

/// A header's bytes, read by field. A field past their end reads as zero.
struct Words {
  std::string_view bytes;
  std::endian order = std::endian::big;

  template <typename Value>
  [[nodiscard]] Value operator[](Field<Value> field) const {
    return field.byte - 1 + sizeof(Value) <= bytes.size() ? load<Value>(&bytes[field.byte - 1], order) : Value{};
  }
};

/// The factor that a header's scalar stands for.
[[nodiscard]] constexpr double factorOf(int scalar) { return scalar < 0 ? -1.0 / scalar : std::max(scalar, 1); }
/// Divides rather than multiplies by a reciprocal, so that decimal values come out exactly.
[[nodiscard]] constexpr double scaled(double value, int scalar) {
  return scalar < 0 ? value / -scalar : value * factorOf(scalar);
}

/// To the six digits that a float holds for sure.
[[nodiscard]] double tidied(double value);
/// Whether a value has as few digits as one that somebody meant, unlike leftover bytes that are read as a float.
[[nodiscard]] bool isTidy(double value);

enum class SampleFormat {
  Ibm = 1,
  Int32,
  Int16,
  FixedPoint,
  Ieee,
  Ieee64,
  Int24,
  Int8,
  Int64,
  Uint32,
  Uint16,
  Uint64,
  Uint24 = 15,
  Uint8
};

/// Zero for a code that the standard does not define.
[[nodiscard]] int bytesPerSample(SampleFormat format);
[[nodiscard]] std::string formatName(SampleFormat format);
/// Fills `samples` from as many words. Values that are not finite as floats become zero; returns how many did.
int decodeSamples(const char* bytes, SampleFormat format, std::endian order, std::span<float> samples);

/// Whether the bytes are all printable, in ASCII or in EBCDIC.
[[nodiscard]] bool isText(std::string_view bytes);
/// A text header as printable ASCII of the same length, whichever encoding it has.
[[nodiscard]] std::string plainText(std::string_view bytes);

}  // namespace nipwave::segy
