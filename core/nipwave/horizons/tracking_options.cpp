#include "nipwave/horizons/tracking_options.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {

Parameters parametersOf(TrackingOptions& options) {
  using enum Quantity;
  constexpr bool advanced = true;
  return {
      {"snap",
       choice(options.snap, {{"auto", phrase("Automatic")},
                             {"peak", phrase("Peak")},
                             {"trough", phrase("Trough")},
                             {"zero", phrase("Zero crossing")},
                             {"coherence", phrase("Highest coherence")},
                             {"none", phrase("Nothing")}}),
       phrase("Snap to"),
       phrase("The point of the wavelet that picks are put on. Automatic takes the strongest lobe.")},
      {"min-correlation", &options.minCorrelation, phrase("Least correlation"),
       phrase("Tracking stops where the waveform resembles the event's own less than this."), None, Interval{0, 1}},
      {"min-coherence", &options.minCoherence, phrase("Least coherence"),
       phrase("Tracking stops where coherence falls below this share of the event's average."), Percent,
       Interval{0, 100}},
      {"max-gap", &options.maxGap, phrase("Widest gap"), phrase("How many traces without the event may be bridged."),
       None, Interval{0, 1000}},
      {"cross-faults", &options.crossFaults, phrase("Cross faults"),
       phrase("At a fault, tracking goes on where the sequence of events matches on its far side.")},
      {"min-amplitude", &options.minAmplitude, phrase("Least amplitude"),
       phrase("Tracking stops where the amplitude falls below this share of the event's average."), Percent,
       Interval{0, 100}, advanced},
      {"max-turn", &options.maxTurn, phrase("Sharpest turn"),
       phrase("A larger unforeseen change of beta from one trace to the next belongs to another event."), Angle,
       Interval{0.1, 180}, advanced},
      {"frequency", &options.frequency, phrase("Frequency"),
       phrase("The wavelet's dominant frequency, which sizes the windows for snapping and correlation."), Frequency,
       Interval{0.1, 1e6}, advanced},
      {"bow-ties", &options.bowTies, phrase("Follow bow-ties"),
       phrase("Where a branch ends in a cusp, tracking goes on along the other branches."), None, Interval::all(),
       advanced},
  };
}

TrackingOptions resolved(const TrackingOptions& options, const StackedLine& line) {
  TrackingOptions result = options;
  checkLimits(parametersOf(result));
  if (!result.frequency) result.frequency = dominantFrequency(line.stack);
  return result;
}

}  // namespace nipwave
