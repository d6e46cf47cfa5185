#pragma once

#include <algorithm>
#include <cmath>

#include "nipwave/base/interval.hpp"

namespace nipwave {

/// Indices from `begin` up to, but not including, `end`.
struct IndexRange {
  int begin = 0;
  int end = 0;

  [[nodiscard]] constexpr int size() const { return end - begin; }
  [[nodiscard]] constexpr bool empty() const { return end <= begin; }
  bool operator==(const IndexRange&) const = default;
};

/// An evenly sampled axis: time, depth, position or a trial parameter.
class Sampling {
 public:
  constexpr Sampling() = default;
  constexpr Sampling(int count, double step, double first = 0) : count_(count), step_(step), first_(first) {}

  /// From `range.low` in steps, as far as `range.high` allows.
  [[nodiscard]] static Sampling covering(Interval range, double step) {
    return {static_cast<int>(std::floor(range.length() / step + tolerance)) + 1, step, range.low};
  }

  [[nodiscard]] constexpr int count() const { return count_; }
  [[nodiscard]] constexpr double step() const { return step_; }
  [[nodiscard]] constexpr double first() const { return first_; }
  [[nodiscard]] constexpr double last() const { return at(count_ - 1); }
  [[nodiscard]] constexpr Interval range() const { return {first_, last()}; }

  /// The value at an index, which may be fractional.
  [[nodiscard]] constexpr double at(double index) const { return first_ + index * step_; }
  /// The fractional index of a value; it may lie outside the axis.
  [[nodiscard]] constexpr double position(double value) const { return (value - first_) / step_; }
  /// The closest index on the axis.
  [[nodiscard]] int nearest(double value) const { return clamped(std::round(position(value)), count_ - 1); }
  /// The samples whose values lie in `values`.
  [[nodiscard]] IndexRange within(Interval values) const {
    return {clamped(std::ceil(position(values.low) - tolerance), count_),
            clamped(std::floor(position(values.high) + tolerance) + 1, count_)};
  }

  bool operator==(const Sampling&) const = default;

 private:
  /// In samples: keeps an end that was typed as a decimal from falling off by rounding.
  static constexpr double tolerance = 1e-6;

  static int clamped(double index, int most) { return index > 0 ? static_cast<int>(std::min<double>(index, most)) : 0; }

  int count_ = 0;
  double step_ = 1;
  double first_ = 0;
};

}  // namespace nipwave
