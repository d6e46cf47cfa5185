#pragma once

#include "nipwave/migration/shots/spread.hpp"

// The robust estimator's model of an event. Times are in samples of the BalancedGather, from the shot's instant.
namespace nipwave::shots {

/// A record in the band of its reflections, at 7 to 14 samples a period, and gained so that no burst outweighs the
/// rest.
class BalancedGather {
 public:
  /// Zeros before and after each trace.
  static constexpr int padding = 96;

  BalancedGather(const ShotRecord& record, double frequency);

  [[nodiscard]] double step() const { return step_; }  ///< in seconds
  [[nodiscard]] double start() const { return start_; }
  [[nodiscard]] double period() const { return period_; }
  [[nodiscard]] int sampleCount() const { return samples_; }
  [[nodiscard]] int stride() const { return samples_ + 2 * padding; }
  [[nodiscard]] const float* trace(int index) const {
    return &values_[static_cast<size_t>(index) * stride() + padding];
  }

 private:
  double step_;
  double start_;
  double period_;
  int samples_;
  std::vector<float> values_;
};

/// The traveltime of a spherical wave from an image source, which is exact for receivers anywhere.
struct Hyperboloid {
  Position anchor;
  double time = 0;  ///< at the anchor, as are the slownesses
  double slope = 0;
  double crossSlope = 0;
  double riseSquared = 0;  ///< of the slowness towards the receivers; negative if the event bends the wrong way

  [[nodiscard]] double slownessSquared() const { return slope * slope + crossSlope * crossSlope + riseSquared; }
  [[nodiscard]] double rise() const { return std::sqrt(std::max(riseSquared, 0.0)); }
  /// The slowness vector times the time: half the gradient of t^2.
  [[nodiscard]] Position moment(Position place) const {
    return time * Position{slope, crossSlope, -rise()} + slownessSquared() * (place - anchor);
  }
  [[nodiscard]] double timeAt(Position place) const {
    return std::sqrt(std::max(time * time + dot(moment(anchor) + moment(place), place - anchor), 1e-6));
  }
};

struct FittedEvent {
  Hyperboloid shape;
  double semblance = 0;
  double amplitude = 0;  ///< the root mean square of the mean trace
};

/// Refines a shape by Gauss-Newton steps on the receivers' delays against their own stack. Gives up early if the
/// semblance is below `hopeless`. The cross slope is held unless `areal`.
[[nodiscard]] FittedEvent fitEvent(const BalancedGather& gather, const Spread& spread, std::span<const int> receivers,
                                   Hyperboloid shape, bool areal, double hopeless);

/// Gives a shape that was fitted along one line the cross slope that stacks best over receivers on several.
[[nodiscard]] Hyperboloid withCrossSlope(const BalancedGather& gather, const Spread& spread,
                                         std::span<const int> receivers, const Hyperboloid& shape);

}  // namespace nipwave::shots
