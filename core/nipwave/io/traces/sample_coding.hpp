#pragma once

#include <variant>

#include "nipwave/io/traces/segy_format.hpp"

namespace nipwave {

/// The gain-ranged formats of recorders, which SEG-Y does not have.
enum class GainRanged { Seg2Binary20, Binary20, Quaternary8, Quaternary16, Hexadecimal8, Hexadecimal16 };

/// How a trace's samples are stored, in any of the file formats.
struct SampleCoding {
  std::variant<segy::SampleFormat, GainRanged> format = segy::SampleFormat::Ieee;
  std::endian order = std::endian::big;

  [[nodiscard]] std::int64_t bytesFor(std::int64_t samples) const;
  [[nodiscard]] std::string name() const;
  /// Values that are not finite as floats become zero; returns how many did.
  int decode(const char* bytes, std::span<float> samples) const;
};

struct SampleExtremes {
  float peak = 0;  ///< the largest finite magnitude, to within a factor of 16
  bool finite = true;
};

/// Much quicker than decoding. A format of under four bytes cannot hold a wild value, and is not looked at.
[[nodiscard]] SampleExtremes extremesOf(std::string_view bytes, const SampleCoding& coding);

}  // namespace nipwave
