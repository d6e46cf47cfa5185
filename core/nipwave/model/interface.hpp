#pragma once

#include <array>
#include <vector>

#include "nipwave/base/interval.hpp"
#include "nipwave/model/point.hpp"

namespace nipwave {

/// An interface near one x. The default is the surface.
struct Shape {
  double z = 0;
  double slope = 0;  ///< dz/dx
  double bend = 0;   ///< d2z/dx2

  /// The unit normal that points down.
  [[nodiscard]] Point normal() const { return (1 / std::sqrt(1 + slope * slope)) * Point{-slope, 1}; }
};

/// A cubic spline z(x) through samples, which reproduces a parabola exactly. Past either end it keeps its slope at
/// first and levels out over a tenth of its length, so that every x has a depth and rays meet no kink.
/// At a fault it breaks: it runs straight along the fault from one block to the next, and each block is its own spline.
class Interface {
 public:
  /// The surface, z = 0.
  Interface() : Interface({0, 1}, {0, 0}) {}
  /// Throws Error unless there are two or more samples, ascending in x. `sigmaZ` is empty or has one value a sample.
  /// `breaks` ascend, and each runs from one sample to a later one.
  Interface(std::vector<double> x, std::vector<double> z, std::vector<double> sigmaZ = {},
            std::vector<Interval> gaps = {}, std::vector<Interval> breaks = {});

  [[nodiscard]] const std::vector<double>& x() const { return x_; }
  [[nodiscard]] const std::vector<double>& z() const { return z_; }
  /// The standard deviation of each sample's depth, where it is known.
  [[nodiscard]] const std::vector<double>& sigmaZ() const { return sigmaZ_; }
  /// That of the first sample at or past x, or of the last; zero if it is not known.
  [[nodiscard]] double sigmaAt(double x) const;
  /// Stretches of `range` that no ray reached, where the depth is only interpolated.
  [[nodiscard]] const std::vector<Interval>& gaps() const { return gaps_; }
  [[nodiscard]] const std::vector<Interval>& breaks() const { return breaks_; }
  /// The nearest end of a break beyond x, on the side that `heading` has the sign of; infinite if there is none.
  [[nodiscard]] double nextCorner(double x, double heading) const;
  [[nodiscard]] Interval range() const { return {x_.front(), x_.back()}; }
  /// Within the range, and in no gap or break.
  [[nodiscard]] bool reached(double x) const;

  [[nodiscard]] Shape shapeAt(double x) const;
  [[nodiscard]] double depthAt(double x) const { return shapeAt(x).z; }
  /// The largest magnitude of `Shape::bend`.
  [[nodiscard]] double sharpestBend() const { return sharpestBend_; }

  bool operator==(const Interface&) const = default;

 private:
  [[nodiscard]] Shape shapeWithin(double x) const;

  std::vector<double> x_;
  std::vector<double> z_;
  std::vector<double> sigmaZ_;
  std::vector<Interval> gaps_;
  std::vector<Interval> breaks_;
  std::vector<std::array<double, 2>> bends_;  ///< at both ends of each span
  double sharpestBend_ = 0;
};

}  // namespace nipwave
