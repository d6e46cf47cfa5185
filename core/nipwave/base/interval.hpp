#pragma once

#include <algorithm>
#include <limits>

namespace nipwave {

/// A range of values that includes both ends.
struct Interval {
  double low = 0;
  double high = 0;

  static constexpr double infinity = std::numeric_limits<double>::infinity();
  [[nodiscard]] static constexpr Interval all() { return {-infinity, infinity}; }
  /// Holds nothing until `include` widens it.
  [[nodiscard]] static constexpr Interval none() { return {infinity, -infinity}; }

  [[nodiscard]] constexpr bool empty() const { return low > high; }
  [[nodiscard]] constexpr double length() const { return high - low; }
  [[nodiscard]] constexpr double centre() const { return (low + high) / 2; }
  [[nodiscard]] constexpr bool contains(double value) const { return value >= low && value <= high; }
  [[nodiscard]] constexpr double clamp(double value) const { return std::clamp(value, low, high); }

  /// Widens the range to hold `value`; NaN changes nothing.
  constexpr void include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
  }

  bool operator==(const Interval&) const = default;
};

}  // namespace nipwave
