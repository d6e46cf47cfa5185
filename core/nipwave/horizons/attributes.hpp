#pragma once

#include <optional>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// The time dip dt0/dx of an event that emerges at `beta` degrees, and the reverse.
[[nodiscard]] double slopeOf(double beta, double v0);
[[nodiscard]] double angleOf(double slope, double v0);

/// The velocity that the line's attributes refer to. Another program's stack does not state it, but its v_nmo, beta and
/// K_NIP imply it. Absent if they do not.
[[nodiscard]] double surfaceVelocityOf(const StackedLine& line);

/// Makes picks that carry the attributes of a stacked line, which must outlive it.
class AttributeReader {
 public:
  explicit AttributeReader(const StackedLine& line);

  [[nodiscard]] double v0() const { return v0_; }
  /// The dip that a pick's beta stands for; absent without beta or v0.
  [[nodiscard]] double slopeOf(const Pick& pick) const;
  /// The beta of an event with this dip at x. On land, both allow for the slope of the ground.
  [[nodiscard]] double angleAt(double x, double slope) const;

  /// Of conflicting dips it takes the one closest to `slope`, or without one the most coherent.
  [[nodiscard]] Pick pickAt(int trace, double t0, double slope = absent) const;

 private:
  /// In degrees, positive where the ground falls towards high x.
  [[nodiscard]] double tiltAt(double x) const;
  [[nodiscard]] Pick read(const AttributeSections& event, int trace, double t0) const;

  const StackedLine* line_;
  double v0_;
  bool level_;
  std::optional<double> maxOffset_;
  std::optional<double> stretch_;
};

/// The horizon with every pick's attributes taken from this line. A pick off the line loses its attributes.
[[nodiscard]] Horizon withAttributes(Horizon horizon, const StackedLine& line);

}  // namespace nipwave
