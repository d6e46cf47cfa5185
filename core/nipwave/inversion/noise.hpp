#pragma once

#include <cmath>
#include <vector>

#include "nipwave/base/units.hpp"

namespace nipwave::inversion {

/// The errors of picks from a fair stack. They count as one more pick, so that a handful of picks, or exact ones,
/// are not taken to be free of error.
inline constexpr double usualTimeError = 0.001;  ///< one-way
inline constexpr double usualAngleError = radians(0.5);
inline constexpr double usualCurvatureError = 0.03;  ///< relative

/// The errors of one attribute along a horizon.
struct Noise {
  double deviation = 1;
  /// How many neighbouring picks share one error, as they do within a stacking aperture.
  double redundancy = 1;

  /// Cauchy's loss, which is 98% efficient for Gaussian errors at this width, in deviations.
  static constexpr double lossWidth = 3.3;

  /// The least-squares weight of a residual, which fades for a wild one. Zero for one that is absent.
  [[nodiscard]] double weight(double residual) const {
    if (std::isnan(residual)) return 0;
    return 1 / (redundancy * (deviation * deviation + residual * residual / (lossWidth * lossWidth)));
  }

  /// The residual whose square is the loss.
  [[nodiscard]] double tamed(double residual) const {
    const double ratio = residual / (lossWidth * deviation);
    return std::copysign(lossWidth * std::sqrt(std::log1p(ratio * ratio) / redundancy), residual);
  }
};

/// From residuals in order along the reflector. Blind to outliers, and skips those that are absent.
[[nodiscard]] Noise estimateNoise(std::vector<double> residuals, double usualError, double leastRedundancy = 1);

/// How many neighbouring picks a stack's aperture has tied together, from their misfits in K_NIP. Those of t0 and beta
/// do not show it, because an interface bends to absorb them.
[[nodiscard]] double apertureRedundancy(std::vector<double> curvatureMisfits);

}  // namespace nipwave::inversion
