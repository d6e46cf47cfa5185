#pragma once

#include "nipwave/tomography/tomography.hpp"
#include "nipwave/wells/misties.hpp"

namespace nipwave::tomography {

/// All that a tomography learns from wells. They are first held against the model of the seismic alone, and those that
/// an isotropic earth can explain then become data.
class WellStage {
 public:
  /// The input must outlive it.
  WellStage(const TomographyInput& input, double v0, double cellHeight)
      : input_(input), v0_(v0), cellHeight_(cellHeight) {}

  /// Decides which wells are used. Until then none is.
  [[nodiscard]] std::vector<WellComparison> compareWith(const Tomography& blind);
  [[nodiscard]] bool anyInUse() const { return !used_.empty(); }
  /// The data for an update of this model.
  [[nodiscard]] std::vector<WellInterval> intervalsIn(const VelocityModel& model) const;

  /// Sentences on the wells that disagree with the seismic.
  [[nodiscard]] std::vector<std::string> notes() const { return notes_; }
  /// Adds to the deviations of depth what the anisotropy that was found makes them wrong by.
  void widen(Section& sigmaZ, const VelocityModel& model) const;

 private:
  const TomographyInput& input_;
  double v0_;
  double cellHeight_;
  std::vector<const PlacedWell*> used_;
  std::vector<std::string> notes_;
  double depthExcess_ = 0;  ///< as a share of the depth in rock
};

}  // namespace nipwave::tomography
