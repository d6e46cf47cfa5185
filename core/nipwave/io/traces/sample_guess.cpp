#include "nipwave/io/traces/sample_guess.hpp"

#include <cmath>
#include <vector>

namespace nipwave::segy {
namespace {

/// Second differences over first differences. The wrong format puts a kink wherever the exponent changes.
double roughness(std::string_view bytes, SampleFormat format, std::endian order) {
  std::vector<float> values(bytes.size() / 4);
  decodeSamples(std::span(bytes).data(), format, order, values);
  double slopes = 0;
  double kinks = 0;
  for (size_t i = 2; i < values.size(); ++i) {
    const double slope = double{values[i]} - values[i - 1];
    slopes += std::abs(slope);
    kinks += std::abs(slope - (double{values[i - 1]} - values[i - 2]));
  }
  return slopes > 0 ? kinks / slopes : 0;
}

}  // namespace

// An IBM float's first hexadecimal digit is never zero, unless it was written carelessly. IEEE floats that are taken
// for IBM have a zero there about one time in twelve.
SampleFormat guessFourByteFormat(std::string_view bytes, std::endian order, std::optional<SampleFormat> label) {
  using enum SampleFormat;
  std::vector<std::uint32_t> floats;
  std::ptrdiff_t small = 0;  // as integers
  std::ptrdiff_t smallNegative = 0;
  for (size_t at = 0; at + 4 <= bytes.size(); at += 4) {
    const auto word = load<std::uint32_t>(&bytes[at], order);
    if (word >> 24 == 0 || word >> 24 == 0xFF) {
      small += word != 0 ? 1 : 0;
      smallNegative += word >> 24 == 0xFF ? 1 : 0;
    } else if ((word & 0xFFFFFF) != 0 && (word & 0x7F000000) != 0) {
      floats.push_back(word & 0x7FFFFFFF);
    }
  }
  if (label == Int32) {
    // Integers that never come near zero, and whose top bytes are all everyday exponents, are floats.
    const auto everyday = [](std::uint32_t word) { return word >> 24 >= 0x20 && word >> 24 < 0x60; };
    if (small > 0 || floats.size() < 500 || !std::ranges::all_of(floats, everyday)) return Int32;
    label.reset();
  }
  if (!label && small > std::ssize(floats)) return Int32;
  // As floats, these would be next to nothing where positive, and vast or NaN where negative.
  if (std::min(smallNegative, small - smallNegative) > std::max<std::ptrdiff_t>(std::ssize(floats), 50)) return Int32;
  const auto unnormalised = std::ranges::count_if(floats, [](std::uint32_t word) { return (word & 0xF00000) == 0; });
  const auto smoother = [&](SampleFormat one, SampleFormat other) {
    return roughness(bytes, one, order) < 1.02 * roughness(bytes, other, order);
  };
  if (label == Ibm) return 100 * unnormalised > std::ssize(floats) && smoother(Ieee, Ibm) ? Ieee : Ibm;
  if (unnormalised > 0 || floats.empty()) return Ieee;
  if (!label) return Ibm;

  std::ranges::sort(floats);
  const bool varied = (floats.back() >> 24) - (floats.front() >> 24) >= 2 &&
                      std::ranges::unique(floats).begin() - floats.begin() >= 500;
  return varied && smoother(Ibm, Ieee) ? Ibm : Ieee;
}

}  // namespace nipwave::segy
