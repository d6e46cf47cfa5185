#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/shots/image_source.hpp"
#include "nipwave/migration/shots/options.hpp"
#include "nipwave/migration/shots/time_image.hpp"

namespace nipwave {

/// The stages of one shot's migration, as in the paper's figures 4 to 10. All but `migrated` have a trace for each live
/// receiver, and hold NaN where a sample has no such value.
struct ShotPanels {
  /// What the sections' x is.
  enum class Abscissa { Position, Depth, Channel };

  Abscissa abscissa = Abscissa::Position;
  Section gather;
  Section slope;      ///< p_x, along the receiver line or down the well
  Section curvature;  ///< p_xx
  Section velocity;
  Section position;  ///< the x of the reflection point
  Section verticalTime;
  Section coherence;   ///< the estimator's confidence in the slope and the curvature
  Section confidence;  ///< the sample's weight in the image; zero if it was discarded
  Section migrated;    ///< of a patch, the inline through the middle of its midpoints
  SampleCounts samples;

  std::vector<Position> sources;  ///< for each trace
  std::vector<Position> receivers;
  Section positionY;

  /// The ray of one sample, if it was imaged.
  [[nodiscard]] std::optional<Mirroring> rayAt(int trace, int sample) const;
};

/// `shot` indexes the survey's shots. Throws Error, with the reason, if it cannot be migrated.
[[nodiscard]] ShotPanels inspectShot(const Survey& survey, int shot, const ShotOptions& options = {},
                                     Progress progress = {});

}  // namespace nipwave
