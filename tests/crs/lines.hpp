#pragma once

#include <functional>
#include <numbers>
#include <vector>

#include "nipwave/crs/stack.hpp"
#include "nipwave/crs/surface.hpp"
#include "nipwave/synthetic/signal.hpp"

// Small lines over reflectors in a homogeneous medium, whose traveltimes and attributes have closed forms.
namespace nipwave::test {

inline constexpr double velocity = 2000;

/// The traveltime for a midpoint and a half offset; NaN where there is no reflection.
using Reflector = std::function<double(double midpoint, double halfOffset)>;

/// Has the zero-offset time `t0` at `x`. `dip` is in degrees.
inline Reflector plane(double x, double t0, double dip) {
  return [=](double midpoint, double h) {
    return std::hypot(t0 + 2 * std::sin(radians(dip)) * (midpoint - x) / velocity,
                      2 * h * std::cos(radians(dip)) / velocity);
  };
}

inline Reflector diffractor(double x, double z) {
  return [=](double midpoint, double h) {
    return (std::hypot(midpoint - h - x, z) + std::hypot(midpoint + h - x, z)) / velocity;
  };
}

struct LineDesign {
  std::vector<Reflector> reflectors;
  int cmps = 25;
  double spacing = 25;
  int fold = 8;
  double offsetStep = 100;
  Sampling time{300, 0.004};
  double frequency = 25;
  double noise = 0;  ///< the deviation, against wavelets of height 1
  int seed = 1;
  double scale = 1;
  /// Of a trace's midpoint from the centre of its bin; NaN drops the trace.
  std::function<double(int cmp, int channel)> displacement = [](int, int) { return 0.0; };
};

/// CDP n is at x = (n - 1) times the spacing.
inline Survey lineOf(const LineDesign& design) {
  std::vector<Station> stations;
  std::vector<TraceGeometry> traces;
  std::vector<float> samples;
  for (int cmp = 0; cmp < design.cmps; ++cmp) {
    for (int channel = 0; channel < design.fold; ++channel) {
      const double midpoint = cmp * design.spacing + design.displacement(cmp, channel);
      if (std::isnan(midpoint)) continue;
      if (stations.empty() || stations.back().cdp != cmp + 1) stations.push_back({cmp + 1, cmp * design.spacing});
      const double h = design.offsetStep * (channel + 1 - 0.5 * (cmp % 2)) / 2;
      const auto number = static_cast<int>(traces.size());
      traces.push_back({{midpoint - h}, {midpoint + h}, number, static_cast<int>(stations.size()) - 1});
      std::vector<float> trace(design.time.count());
      for (const Reflector& reflector : design.reflectors) {
        if (const double t = reflector(midpoint, h); t > 0) addWavelet(trace, design.time, {t}, design.frequency);
      }
      if (design.noise > 0) addNoise(trace, design.noise, design.seed, number);
      for (const float value : trace) samples.push_back(static_cast<float>(value * design.scale));
    }
  }
  return {"test line", design.time, LengthUnit::Metre, stations, traces, tracesInMemory(std::move(samples))};
}

inline CrsOptions usualOptions(CrsSearch search = CrsSearch::Global) {
  return {.search = search, .v0 = velocity, .midpointAperture = 150, .vMin = 1500, .vMax = 4000, .window = 0.04};
}

/// At the nearest trace and sample.
inline double valueAt(const Section& section, double x, double t) {
  return section(section.nearestTrace(x), section.vertical().nearest(t));
}

inline double rootMeanSquare(std::span<const float> values) {
  double sum = 0;
  for (const double value : values) sum += value * value;
  return std::sqrt(sum / static_cast<double>(values.size()));
}

}  // namespace nipwave::test
