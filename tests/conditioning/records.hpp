#pragma once

#include <functional>

#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/synthetic/signal.hpp"

// Shot records whose every arrival is known.
namespace nipwave::test {

struct Shooting {
  int shots = 3;
  int channels = 24;  ///< end-on, one station apart, from one station beyond the source
  double spacing = 25;
  int stationsPerShot = 2;
  Sampling time{300, 0.004};
  double frequency = 25;
  double noise = 0.002;
};

using ArrivalsOf = std::function<std::vector<Arrival>(const TraceGeometry&)>;

inline Survey recordedLine(const Shooting& shooting, const ArrivalsOf& arrivals) {
  std::vector<TraceGeometry> traces;
  std::vector<float> samples;
  for (int shot = 0; shot < shooting.shots; ++shot) {
    const int station = shot * shooting.stationsPerShot;
    for (int channel = 1; channel <= shooting.channels; ++channel) {
      traces.push_back({{station * shooting.spacing},
                        {(station + channel) * shooting.spacing},
                        shot + 1,
                        2 * station + channel - 1});
      samples.resize(samples.size() + shooting.time.count());
      const auto trace = std::span(samples).last(shooting.time.count());
      for (const Arrival& arrival : arrivals(traces.back()))
        addWavelet(trace, shooting.time, arrival, shooting.frequency);
      addNoise(trace, shooting.noise, 1, static_cast<int>(traces.size()));
    }
  }
  std::vector<Station> stations(traces.back().cmp + 1);
  for (int cmp = 0; cmp < std::ssize(stations); ++cmp) stations[cmp] = {cmp + 1, (cmp + 1) * shooting.spacing / 2};
  return {"line", shooting.time, LengthUnit::Metre, stations, traces, tracesInMemory(samples)};
}

/// Three flat reflectors.
inline std::vector<Arrival> landReflections(const TraceGeometry& trace) {
  const double x = trace.offset();
  return {{std::hypot(0.4, x / 2000), 0.2}, {std::hypot(0.65, x / 2300), -0.15}, {std::hypot(0.9, x / 2600), 0.1}};
}

/// With a direct wave of 2000 m/s.
inline std::vector<Arrival> landArrivals(const TraceGeometry& trace) {
  std::vector<Arrival> arrivals = landReflections(trace);
  arrivals.push_back({std::abs(trace.offset()) / 2000, 1});
  return arrivals;
}

inline std::vector<float> samplesOf(const Survey& line, int trace) {
  std::vector<float> samples(line.time().count());
  line.read(trace, samples);
  return samples;
}

inline Survey edited(const Survey& line, const std::function<void(int, std::span<float>)>& edit) {
  std::vector<float> all;
  for (int trace = 0; trace < line.traceCount(); ++trace) {
    std::vector<float> samples = samplesOf(line, trace);
    edit(trace, samples);
    all.insert(all.end(), samples.begin(), samples.end());
  }
  return line.withSource(tracesInMemory(all));
}

inline Survey after(const Survey& line, const std::string& flow) {
  return conditioned(line, ConditioningOptions{.flow = flow});
}

inline double rmsOf(std::span<const float> samples, const Sampling& time, Interval times) {
  const IndexRange range = time.within(times);
  double energy = 0;
  for (int i = range.begin; i < range.end; ++i) energy += samples[i] * samples[i];
  return std::sqrt(energy / range.size());
}

/// The RMS difference between two lines.
inline double misfitOf(const Survey& one, const Survey& other) {
  double energy = 0;
  for (int trace = 0; trace < one.traceCount(); ++trace) {
    const std::vector<float> first = samplesOf(one, trace);
    const std::vector<float> second = samplesOf(other, trace);
    for (size_t i = 0; i < first.size(); ++i) energy += std::pow(first[i] - second[i], 2);
  }
  return std::sqrt(energy / one.traceCount() / one.time().count());
}

inline std::vector<std::string> kindsOf(const Conditioning& plan) {
  std::vector<std::string> kinds;
  std::ranges::transform(plan.flow, std::back_inserter(kinds), &Operator::kind);
  return kinds;
}

inline std::string settingOf(const Conditioning& plan, const std::string& kind, const std::string& key) {
  const auto step = std::ranges::find(plan.flow, kind, &Operator::kind);
  return step == plan.flow.end() ? "" : step->settings.at(key);
}

}  // namespace nipwave::test
