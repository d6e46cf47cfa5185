#pragma once

#include <array>
#include <utility>

#include "nipwave/inversion/options.hpp"
#include "nipwave/model/layered_model.hpp"

namespace nipwave::inversion {

/// A velocity law while it is being solved for: the velocity at a pivot, and the two gradients. With the pivot inside
/// the layer the three are nearly independent; it is the origin only where the user has bounded v0.
struct LawUnknowns {
  enum Index { Velocity, GradientX, GradientZ, Count };
  /// A weak prior keeps what the picks do not resolve from running away: gradients near zero, in 1/s, and the logarithm
  /// of the velocity near that of `velocityAbove`.
  static constexpr std::array<double, Count> priorDeviation{0.35, 0.3, 1};
  /// Of a gradient that the user has not bounded.
  static constexpr std::array<Interval, Count> gradientLimits{{{}, {-2, 2}, {-3, 5}}};

  std::array<double, Count> values{};
  std::array<Interval, Count> bounds{};
  Point pivot;
  LawKind kind = LawKind::Constant;
  std::optional<double> velocityAbove;
  /// Gradients that are held at zero only because the picks have not asked for them.
  std::array<bool, Count> leftOut{};

  [[nodiscard]] bool isFree(int index) const { return bounds[index].length() > 0; }
  [[nodiscard]] bool known() const { return !isFree(Velocity) && !isFree(GradientX) && !isFree(GradientZ); }
  [[nodiscard]] bool atBound(int index) const {
    return isFree(index) && (values[index] <= bounds[index].low || values[index] >= bounds[index].high);
  }
  void fix(int index, double value) {
    values[index] = value;
    bounds[index] = {value, value};
  }
  void admit(int index) {
    if (std::exchange(leftOut[index], false)) bounds[index] = gradientLimits[index];
  }

  /// How many deviations an unknown lies from its prior, and the derivative of that.
  [[nodiscard]] double priorMisfit(int index) const {
    if (index != Velocity) return values[index] / priorDeviation[index];
    return velocityAbove ? std::log(values[index] / *velocityAbove) / priorDeviation[index] : 0;
  }
  [[nodiscard]] double priorSlope(int index) const {
    if (index != Velocity) return 1 / priorDeviation[index];
    return velocityAbove ? 1 / (values[index] * priorDeviation[index]) : 0;
  }

  [[nodiscard]] VelocityLaw law() const {
    const Point gradient{values[GradientX], values[GradientZ]};
    return {values[Velocity] - dot(gradient, pivot), gradient.x, gradient.z};
  }
  /// The derivatives of the velocity at a point by the three unknowns.
  [[nodiscard]] std::array<double, Count> sensitivityAt(Point point) const {
    return {1, point.x - pivot.x, point.z - pivot.z};
  }
};

}  // namespace nipwave::inversion
