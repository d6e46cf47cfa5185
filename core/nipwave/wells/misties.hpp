#pragma once

#include "nipwave/horizons/horizon_levels.hpp"
#include "nipwave/wells/intervals.hpp"

// A model against a well.
namespace nipwave {

/// A depth that a well knows, and what a model makes of it.
struct WellMistie {
  std::string marker;  ///< the name of a top; empty for a checkshot, or a point of the log
  Point place;
  double error = 0;  ///< the model's depth less the well's
};

/// At each top that has the name of a horizon. `v0` is as HorizonMigrator takes it.
[[nodiscard]] std::vector<WellMistie> mistiesAtTops(const PlacedWell& placed, const VelocityModel& model,
                                                    std::span<const Horizon> horizons, double v0);

/// Whether the well's own times put a top so far from the horizon of its name that they are different events.
[[nodiscard]] bool isOnAnotherEvent(const WellMistie& top, const PlacedWell& placed, const VelocityModel& model);

/// At a few depths down to `deepest`, where the well's own times are converted in the model. A log with neither
/// checkshots nor a tie is held at its top, so these are errors of thickness.
[[nodiscard]] std::vector<WellMistie> mistiesOfTimes(const PlacedWell& placed, const VelocityModel& model,
                                                     double deepest);

/// The tops as data for an inversion: the time that the model gives each one's horizon belongs at the top's depth.
/// Those on another event are left out.
[[nodiscard]] std::vector<WellInterval> topIntervals(const PlacedWell& placed, const VelocityModel& model,
                                                     std::span<const Horizon> horizons, double v0);

/// How much faster a model is than a well, over all the rock that both know.
struct VelocityExcess {
  Point bottom;           ///< the deepest point that was compared
  double ratio = absent;  ///< of the model's mean velocity to the well's; absent if nothing could be compared
  double depthError = 0;  ///< what that adds to the depth at the bottom

  /// Thomsen's delta, if the model has the velocities of moveout and the well the vertical ones.
  [[nodiscard]] double delta() const { return (ratio * ratio - 1) / 2; }
};

/// From intervals that do not overlap, down to `deepest`. Water is isotropic, and is left out.
[[nodiscard]] VelocityExcess velocityExcess(std::span<const WellInterval> intervals, const VelocityModel& model,
                                            double deepest);

/// The base of the model's water; its ground if it has none.
[[nodiscard]] double topOfRock(const VelocityModel& model, double x);

/// A depth image with the misties of some wells taken out, by a stretch that is interpolated between them.
[[nodiscard]] Section stretchedToWells(const Section& image, const VelocityModel& model,
                                       std::span<const std::vector<WellMistie>> wells);

}  // namespace nipwave
