#pragma once

#include <optional>
#include <span>
#include <vector>

#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// What a click is drawn to. Automatic takes the strongest peak or trough.
enum class Snap { Automatic, Peak, Trough, ZeroCrossing, Coherence, None };

/// The point of a wavelet at which an event is timed. Each lies a quarter of a period after the one before.
enum class Phase { Peak, Falling, Trough, Rising };

/// Where an event is timed after a caustic, which advances its phase by 90 degrees.
[[nodiscard]] constexpr Phase turned(Phase phase, int quarters = 1) {
  return static_cast<Phase>((static_cast<int>(phase) + quarters) & 3);
}

struct Feature {
  double time = 0;
  Phase phase = Phase::Peak;
  double strength = 0;  ///< the height of a peak or trough, or the step across a zero
};

/// Every point of this phase in a time window, to a fraction of a sample.
[[nodiscard]] std::vector<Feature> featuresIn(const Section& section, int trace, Interval window, Phase phase);

/// The feature within `reach` seconds of a click that it most likely means: strength and nearness both count.
/// Snap::Coherence on a line without coherence is Snap::Automatic.
[[nodiscard]] std::optional<Feature> snapped(const StackedLine& line, int trace, double time, Snap snap, double reach);

}  // namespace nipwave
