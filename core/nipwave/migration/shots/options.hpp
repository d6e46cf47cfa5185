#pragma once

#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

enum class SlopeEstimator {
  Robust,    ///< local hyperbolas, fitted by semblance
  Gradient,  ///< the paper's smoothed amplitude gradients
};

struct ShotOptions {
  SlopeEstimator estimator = SlopeEstimator::Robust;
  std::optional<Sampling> x;
  std::optional<Sampling> y;  ///< stays empty for a 2-D line and a VSP
  std::optional<double> vmin;
  std::optional<double> vmax;
  std::optional<double> aperture;   ///< half width at one second
  std::optional<double> smoothing;  ///< whole length
  std::optional<double> frequency;
  double muteAngle = 60;

  /// Of resolved options: the middle of the velocity range, which sets the scale of every length.
  [[nodiscard]] double typicalVelocity() const { return std::sqrt(*vmin * *vmax); }
  [[nodiscard]] double wavelength() const { return typicalVelocity() / *frequency; }
};

[[nodiscard]] Parameters parametersOf(ShotOptions& options);

/// Fills in what was left to the data. Throws Error, with the reason, if no shot's receivers can measure a curvature.
[[nodiscard]] ShotOptions resolved(const ShotOptions& options, const Survey& survey);

}  // namespace nipwave
