#include "nipwave/horizons/snapping.hpp"

#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

std::vector<Phase> phasesOf(Snap snap) {
  switch (snap) {
    case Snap::Peak: return {Phase::Peak};
    case Snap::Trough: return {Phase::Trough};
    case Snap::ZeroCrossing: return {Phase::Falling, Phase::Rising};
    default: return {Phase::Peak, Phase::Trough};
  }
}

}  // namespace

std::vector<Feature> featuresIn(const Section& section, int trace, Interval window, Phase phase) {
  const Sampling& time = section.vertical();
  const auto values = section.trace(trace);
  const bool extremum = phase == Phase::Peak || phase == Phase::Trough;
  const float sign = phase == Phase::Peak || phase == Phase::Falling ? 1 : -1;
  const IndexRange samples = time.within({window.low - time.step(), window.high + time.step()});

  std::vector<Feature> found;
  for (int i = std::max(samples.begin, 1); i < std::min(samples.end, time.count() - 1); ++i) {
    const float before = sign * values[i - 1], here = sign * values[i], after = sign * values[i + 1];
    if (here <= 0 || (extremum ? here <= before || here < after : after > 0)) continue;
    const double at = time.at(i + (extremum ? vertexOffset(before, here, after) : here / (here - after)));
    if (window.contains(at)) found.push_back({at, phase, extremum ? here : here - after});
  }
  return found;
}

std::optional<Feature> snapped(const StackedLine& line, int trace, double time, Snap snap, double reach) {
  if (snap == Snap::None) return Feature{time};
  const bool byCoherence = snap == Snap::Coherence && !line.events.empty() && !line.events.front().coherence.empty();
  const Section& section = byCoherence ? line.events.front().coherence : line.stack;
  // The side lobe of a Ricker wavelet is 0.45 of its peak, so a click on the lobe still finds the peak.
  const auto appeal = [&](const Feature& feature) {
    return feature.strength * (1 - 0.4 * std::pow((feature.time - time) / reach, 2));
  };
  std::optional<Feature> best;
  for (const Phase phase : phasesOf(byCoherence ? Snap::Peak : snap))
    for (const Feature& feature : featuresIn(section, trace, {time - reach, time + reach}, phase))
      if (!best || appeal(feature) > appeal(*best)) best = feature;
  return best;
}

}  // namespace nipwave
