#pragma once

#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/model/layered_model.hpp"

namespace nipwave {

/// How an event in an image gather departs from flat. It is fitted with z^2 = depth^2 + (ratio^2 - 1) (offset / 2)^2,
/// which is exact for a flat reflector under one velocity.
struct Flatness {
  double x = 0;
  double depth = 0;  ///< at zero offset
  /// The model's velocity over the true one, as an average above the event. Above 1 the event curves down.
  double ratio = 1;
  double semblance = 0;  ///< along the fitted curve, from 0 to 1

  /// In percent; positive where the model is too fast.
  [[nodiscard]] double velocityError() const { return 100 * (ratio - 1); }
  [[nodiscard]] double depthAt(double offset) const;
};

/// Of the strongest event that starts within `depths`, for ratios of 0.8 to 1.2. Nothing if no event stands out of the
/// noise on three or more offsets.
[[nodiscard]] std::optional<Flatness> flatness(const ImageGather& gather, Interval depths);

/// Of the event at an interface, in up to `most` gathers spread over the range that rays reached.
[[nodiscard]] std::vector<Flatness> flatnessAlong(const Interface& interface, std::span<const ImageGather> gathers,
                                                  int most = 100);

/// The median of the velocity errors, in percent; NaN for no events.
[[nodiscard]] double medianVelocityError(std::span<const Flatness> events);

}  // namespace nipwave
