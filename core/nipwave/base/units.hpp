#pragma once

#include <limits>
#include <numbers>
#include <string>

namespace nipwave {

/// Lengths stay in the survey's own unit throughout; times are seconds.
enum class LengthUnit { Metre, Foot };

/// What a number measures, which with a LengthUnit gives its label.
enum class Quantity { None, Length, Time, Velocity, Angle, Frequency, Gradient, Curvature, Decibel, Percent };

/// Marks a value that was not measured. Test for it with std::isnan.
inline constexpr double absent = std::numeric_limits<double>::quiet_NaN();

[[nodiscard]] constexpr const char* symbol(LengthUnit unit) { return unit == LengthUnit::Metre ? "m" : "ft"; }
/// "m/s", "1/ft" and so on; empty for Quantity::None.
[[nodiscard]] std::string symbol(Quantity quantity, LengthUnit unit);

[[nodiscard]] constexpr double metresPer(LengthUnit unit) { return unit == LengthUnit::Metre ? 1 : 0.3048; }
/// From cold fresh water to a warm sea.
[[nodiscard]] constexpr bool isSpeedOfWater(double velocity, LengthUnit unit) {
  return velocity * metresPer(unit) >= 1400 && velocity * metresPer(unit) <= 1580;
}
[[nodiscard]] constexpr double radians(double angle) { return angle * std::numbers::pi / 180; }
[[nodiscard]] constexpr double degrees(double angle) { return angle * 180 / std::numbers::pi; }

}  // namespace nipwave
