#pragma once

#include <array>

#include "nipwave/inversion/options.hpp"
#include "nipwave/model/layered_model.hpp"

namespace nipwave::inversion {

/// A velocity law while it is being solved for: the velocity at a pivot, and the two gradients. With the pivot inside
/// the layer the three are nearly independent; it is the origin only where the user has bounded v0.
struct LawUnknowns {
  enum Index { Velocity, GradientX, GradientZ, Count };
  /// A weak prior about zero, in 1/s, which keeps a gradient that the picks do not resolve from running away.
  static constexpr std::array<double, Count> priorDeviation{Interval::infinity, 0.3, 1};

  std::array<double, Count> values{};
  std::array<Interval, Count> bounds{};
  Point pivot;
  LawKind kind = LawKind::Constant;

  [[nodiscard]] bool isFree(int index) const { return bounds[index].length() > 0; }
  [[nodiscard]] bool known() const { return !isFree(Velocity) && !isFree(GradientX) && !isFree(GradientZ); }
  [[nodiscard]] bool atBound(int index) const {
    return isFree(index) && (values[index] <= bounds[index].low || values[index] >= bounds[index].high);
  }
  void fix(int index, double value) {
    values[index] = value;
    bounds[index] = {value, value};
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
