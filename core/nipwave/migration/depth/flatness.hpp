#pragma once

#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/model/velocity_model.hpp"

namespace nipwave {

/// How an event in an image gather departs from flat. It is fitted with z^2 = depth^2 + (ratio^2 - 1) (offset / 2)^2,
/// which is exact for a flat reflector under one velocity.
struct Flatness {
  double x = 0;
  double depth = 0;      ///< at zero offset
  double ratio = 1;      ///< above 1 the event curves down
  double semblance = 0;  ///< along the fitted curve, from 0 to 1
  /// Of the model's RMS velocity down to the event, in percent; positive where the model is too fast.
  double velocityError = 0;

  [[nodiscard]] double depthAt(double offset) const;
};

/// Of the strongest event that starts within `depths`, favouring their middle, for ratios of 0.8 to 1.2, in a gather
/// migrated with `model`.
/// Nothing if no event stands out of the noise on three or more offsets.
[[nodiscard]] std::optional<Flatness> flatness(const ImageGather& gather, const VelocityModel& model, Interval depths);
/// Of the event at the base of a layer. Nothing, too, where no ray reached that.
[[nodiscard]] std::optional<Flatness> flatnessAtBase(const ImageGather& gather, const VelocityModel& model, int layer);
/// The same in up to `most` gathers, spread along the base.
[[nodiscard]] std::vector<Flatness> flatnessAlongBase(std::span<const ImageGather> gathers, const VelocityModel& model,
                                                      int layer, int most = 100);

/// The median of the velocity errors, in percent; NaN for no events.
[[nodiscard]] double medianVelocityError(std::span<const Flatness> events);

}  // namespace nipwave
