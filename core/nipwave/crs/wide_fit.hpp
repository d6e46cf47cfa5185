#pragma once

#include "nipwave/crs/refinement.hpp"

namespace nipwave::crs {

/// Continuity can find an event so faint that one aperture leaves its angle and velocity uncertain by degrees and
/// percents. Those are then fitted over wider apertures, for as long as one surface serves: the wider answer is taken
/// only if the narrower aperture's own traces have nothing against it, which they have at a fault or a tight fold.
class WideFit {
 public:
  /// The widest aperture, in the plan's.
  static constexpr double widest = 5;

  /// The plans of the wider apertures.
  [[nodiscard]] static std::vector<Plan> plansFor(const Plan& plan);

  /// All arguments must outlive it.
  WideFit(std::span<const Plan> plans, const CmpWindow<Gather>& gathers, std::span<const Station> stations, int cmp);

  /// `fit` is the best in `aperture`, and `start` the scan's surface that it was refined from.
  [[nodiscard]] Fit sharpened(Aperture& aperture, const Fit& fit, const CrsSurface& start);

 private:
  std::span<const Plan> plans_;
  const CmpWindow<Gather>& gathers_;
  std::span<const Station> stations_;
  int cmp_;
  std::vector<Aperture> apertures_;  ///< made when they are first needed
};

}  // namespace nipwave::crs
