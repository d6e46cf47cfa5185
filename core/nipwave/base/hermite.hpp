#pragma once

namespace nipwave {

/// The cubic that has given values and slopes at two places, such as the traveltime between two neighbouring rays.
class HermiteCubic {
 public:
  struct Knot {
    double x = 0;
    double value = 0;
    double slope = 0;
  };

  /// The knots differ in x.
  constexpr HermiteCubic(const Knot& from, const Knot& to) : from_(from) {
    const double perLength = 1 / (to.x - from.x);
    const double chord = (to.value - from.value) * perLength;
    quadratic_ = (3 * chord - 2 * from.slope - to.slope) * perLength;
    cubic_ = (from.slope + to.slope - 2 * chord) * perLength * perLength;
  }

  [[nodiscard]] constexpr double at(double x) const {
    const double along = x - from_.x;
    return from_.value + along * (from_.slope + along * (quadratic_ + along * cubic_));
  }

 private:
  Knot from_;
  double quadratic_ = 0;
  double cubic_ = 0;
};

}  // namespace nipwave
