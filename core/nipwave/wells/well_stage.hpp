#pragma once

#include <functional>

#include "nipwave/wells/misties.hpp"

namespace nipwave {

/// A well against the model that the seismic alone gave.
struct WellComparison {
  std::string well;
  double delta = absent;  ///< Thomsen's, as it appears from the excess of the model's velocity over the well's
  /// The excess is beyond the model's errors. To fit the well would bend the gathers, so it was left out.
  bool anisotropic = false;
  bool used = false;
};

/// A model from the seismic alone, and how well it is known.
struct ModelBeforeWells {
  const VelocityModel& model;
  std::function<double(double x)> deepest;  ///< that rays reach
  std::function<double(Point)> depthDeviation;
};

/// All that an inversion learns from wells. They are first held against the model of the seismic alone, and those that
/// an isotropic earth can explain then become data.
class WellStage {
 public:
  /// The wells and horizons must outlive it. Logs count in stretches of about `stretch`.
  WellStage(std::span<const PlacedWell> wells, std::span<const Horizon> horizons, double v0, double stretch)
      : wells_(wells), horizons_(horizons), v0_(v0), stretch_(stretch) {}

  /// Decides which wells are used. Until then none is.
  [[nodiscard]] std::vector<WellComparison> compareWith(const ModelBeforeWells& blind);
  [[nodiscard]] bool anyInUse() const { return !used_.empty(); }
  /// The data for an update of this model.
  [[nodiscard]] std::vector<WellInterval> intervalsIn(const VelocityModel& model) const;

  /// Sentences on the wells that disagree with the seismic.
  [[nodiscard]] std::vector<std::string> notes() const { return notes_; }
  /// What the anisotropy that was found makes the model too deep by at a point.
  [[nodiscard]] double depthBias(const VelocityModel& model, Point point) const;
  /// Adds that to the deviations of depth.
  void widen(Section& sigmaZ, const VelocityModel& model) const;

 private:
  std::span<const PlacedWell> wells_;
  std::span<const Horizon> horizons_;
  double v0_;
  double stretch_;
  std::vector<const PlacedWell*> used_;
  std::vector<std::string> notes_;
  double depthExcess_ = 0;  ///< as a share of the depth in rock
};

}  // namespace nipwave
