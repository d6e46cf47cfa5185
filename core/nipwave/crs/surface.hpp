#pragma once

#include <algorithm>
#include <cmath>

#include "nipwave/base/units.hpp"
#include "nipwave/model/point.hpp"

namespace nipwave {

/// The CRS traveltime t² = (t0 + a m)² + b m² + c h², for a midpoint displacement m and a half offset h.
struct CrsSurface {
  double t0 = 0;
  double a = 0;  ///< 2 sin(beta) / v0
  double b = 0;  ///< q K_N, with q = 2 t0 cos²(beta) / v0
  double c = 0;  ///< q K_NIP, which is 4 / v_nmo²

  /// NaN where a concave surface has ended.
  [[nodiscard]] double time(double m, double h) const {
    const double plane = t0 + a * m;
    return std::sqrt(plane * plane + b * m * m + c * h * h);
  }

  /// From sources and receivers off the horizontal through the central point: `m` and `h` are vectors, with z down.
  [[nodiscard]] double time(Point m, Point h, double v0) const {
    const double sinBeta = std::clamp(a * v0 / 2, -0.998, 0.998);
    const double cosBeta = std::sqrt(1 - sinBeta * sinBeta);
    const double lead = 2 * cosBeta * m.z / v0;
    const double across = m.x + m.z * sinBeta / cosBeta;
    const double moveout = c * std::pow(h.x + h.z * sinBeta / cosBeta, 2);
    const double square = std::pow(t0 + a * m.x - lead, 2) + b * across * across + moveout;
    const auto cosine = [](double sine2) { return std::sqrt(std::max(1 - sine2, 0.0)); };
    const double opening = c * v0 * v0 / (4 * cosBeta * cosBeta);
    return std::sqrt(square) - lead * (cosine(opening * moveout / square) - cosine(moveout / square));
  }

  /// The same wavefronts at another time within the wavelet: beta, K_NIP and K_N are kept.
  [[nodiscard]] CrsSurface movedTo(double other) const { return {other, a, b * other / t0, c * other / t0}; }

  /// The same event, seen from `m` further along the line. Along the zero-offset hyperbola a² + b is constant, and so
  /// is a² + c under a uniform overburden. Where a concave surface ends before `m`, it stays as it is.
  [[nodiscard]] CrsSurface followed(double m) const {
    const double there = time(m, 0);
    if (m == 0 || !(there > 0)) return *this;
    const double slope = ((t0 + a * m) * a + b * m) / there;
    const double steepening = slope * slope - a * a;
    return {there, slope, b - steepening, c - steepening};
  }

  [[nodiscard]] double vNmo() const { return 2 / std::sqrt(c); }
  /// In degrees.
  [[nodiscard]] double beta(double v0) const { return degrees(std::asin(std::clamp(a * v0 / 2, -1.0, 1.0))); }
  [[nodiscard]] double kNip(double v0) const { return c / q(v0); }
  [[nodiscard]] double kN(double v0) const { return b / q(v0); }

  /// `beta` is in degrees.
  [[nodiscard]] static CrsSurface fromAttributes(double t0, double beta, double kNip, double kN, double v0) {
    const CrsSurface plane{t0, 2 * std::sin(radians(beta)) / v0};
    return {t0, plane.a, plane.q(v0) * kN, plane.q(v0) * kNip};
  }

 private:
  [[nodiscard]] double q(double v0) const { return 2 * t0 * (1 - a * a * v0 * v0 / 4) / v0; }
};

}  // namespace nipwave
