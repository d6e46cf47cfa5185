#pragma once

#include <functional>

#include "nipwave/horizons/branch.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/synthetic/signal.hpp"
#include "tests/horizons/reflectors.hpp"

namespace nipwave::test {

using Curve = std::function<double(double)>;

/// Traces 25 m apart, sampled at 4 ms, onto which events are drawn with a 25 Hz Ricker wavelet.
struct Canvas {
  StackedLine line;

  explicit Canvas(int traces = 161, int samples = 500) {
    line.stack = Section(Sampling(traces, 25), Sampling(samples, 0.004), LengthUnit::Metre);
  }

  void add(double x, const Arrival& arrival) {
    addWavelet(line.stack.trace(line.stack.nearestTrace(x)), line.stack.vertical(), arrival, 25);
  }

  /// The event is missing wherever its time is absent.
  Canvas& event(const Curve& time, double amplitude = 1) {
    for (const Station& station : line.stack.stations())
      if (!std::isnan(time(station.x))) add(station.x, {time(station.x), amplitude});
    return *this;
  }

  /// Odd branches are reverse branches.
  Canvas& rays(const std::vector<Pick>& picks) {
    for (const Pick& pick : picks) add(pick.x, {pick.t0, 1, pick.branch % 2 == 1});
    return *this;
  }

  Canvas& noise(double deviation, unsigned seed = 1) {
    for (int trace = 0; trace < line.stack.traceCount(); ++trace)
      addNoise(line.stack.trace(trace), deviation, seed, trace);
    return *this;
  }

  /// Gives the samples about an event its attributes, in the sections of this rank.
  Canvas& attributes(const Curve& time, size_t rank = 0, const Curve& coherence = [](double) { return 0.8; }) {
    const Section blank = line.stack.blank();
    if (line.events.size() <= rank) line.events.resize(rank + 1, {blank, blank, blank, blank, blank});
    line.v0 = overburdenVelocity;
    AttributeSections& sections = line.events[rank];
    for (int trace = 0; trace < blank.traceCount(); ++trace) {
      const double x = blank.x(trace), slope = time(x + 0.5) - time(x - 0.5);
      const IndexRange samples = blank.vertical().within({time(x) - 0.024, time(x) + 0.024});
      for (int sample = samples.begin; sample < samples.end; ++sample) {
        sections.coherence(trace, sample) = coherence(x);
        sections.beta(trace, sample) = degrees(std::asin(slope * line.v0 / 2));
        sections.kNip(trace, sample) = 2 / (line.v0 * time(x));
        sections.vNmo(trace, sample) = line.v0;
      }
    }
    return *this;
  }
};

inline Curve plane(double timeAtZero, double slope = 0) {
  return [=](double x) { return timeAtZero + slope * x; };
}

inline double worstError(const std::vector<Pick>& picks, const Curve& time) {
  double worst = 0;
  for (const Pick& pick : picks) worst = std::max(worst, std::abs(pick.t0 - time(pick.x)));
  return worst;
}

}  // namespace nipwave::test
