#pragma once

#include <bit>
#include <cmath>
#include <cstdint>
#include <string>
#include <string_view>

namespace nipwave {

/// A 64-bit FNV-1a hash, to notice that something has changed. It is stored in files, so it must never change itself.
class Fingerprint {
 public:
  Fingerprint& add(std::string_view text) {
    for (const char byte : text) mix(static_cast<unsigned char>(byte));
    mix(0x100);  // no byte has this value, so "ab", "c" differs from "a", "bc"
    return *this;
  }

  Fingerprint& add(double value) {
    const std::uint64_t bits = std::isnan(value) ? 1 : std::bit_cast<std::uint64_t>(value + 0.0);
    for (int shift = 0; shift < 64; shift += 8) mix((bits >> shift) & 0xffU);
    return *this;
  }

  /// Sixteen hexadecimal digits.
  [[nodiscard]] std::string text() const {
    std::string digits;
    for (int shift = 60; shift >= 0; shift -= 4) digits += "0123456789abcdef"[(state_ >> shift) & 0xfU];
    return digits;
  }

 private:
  void mix(std::uint64_t byte) { state_ = (state_ ^ byte) * 0x100000001b3; }

  std::uint64_t state_ = 0xcbf29ce484222325;
};

}  // namespace nipwave
