#pragma once

#include <optional>

#include "nipwave/base/parameter.hpp"
#include "nipwave/horizons/snapping.hpp"

namespace nipwave {

struct TrackingOptions {
  Snap snap = Snap::Automatic;
  /// Of the wavelet. It sizes every time window.
  std::optional<double> frequency;
  double minCorrelation = 0.6;
  /// In percent of the event's own average.
  double minCoherence = 30;
  double minAmplitude = 20;
  int maxGap = 8;      ///< in traces
  double maxTurn = 6;  ///< of beta from trace to trace, in degrees, beyond what K_N predicts
  bool bowTies = true;
  bool crossFaults = false;

  bool operator==(const TrackingOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(TrackingOptions& options);
[[nodiscard]] TrackingOptions resolved(const TrackingOptions& options, const StackedLine& line);

}  // namespace nipwave
