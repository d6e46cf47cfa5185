#pragma once

#include <optional>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// The time dip dt0/dx of an event that emerges at `beta` degrees, and the reverse.
[[nodiscard]] double slopeOf(double beta, double v0);
[[nodiscard]] double angleOf(double slope, double v0);

/// Makes picks that carry the attributes of a stacked line, which must outlive it.
class AttributeReader {
 public:
  explicit AttributeReader(const StackedLine& line);

  /// Of conflicting dips it takes the one closest to `slope`, or without one the most coherent.
  [[nodiscard]] Pick pickAt(int trace, double t0, double slope = absent) const;

 private:
  [[nodiscard]] Pick read(const AttributeSections& event, int trace, double t0) const;

  const StackedLine* line_;
  std::optional<double> maxOffset_;
  std::optional<double> stretch_;
};

/// The horizon with every pick's attributes taken from this line. A pick off the line loses its attributes.
[[nodiscard]] Horizon withAttributes(Horizon horizon, const StackedLine& line);

}  // namespace nipwave
