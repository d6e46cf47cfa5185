#include "nipwave/crs/pilot.hpp"

#include <numeric>

#include "nipwave/base/parallel.hpp"
#include "nipwave/crs/inspection.hpp"
#include "nipwave/crs/stack.hpp"

namespace nipwave {
namespace {

/// A sample of a stacked trace, weighted by its coherence.
struct PilotSample {
  CrsSurface surface;
  float amplitude = 0;
};

std::vector<PilotSample> pilotOf(const StackedLine& stacked) {
  const auto coherence = stacked.events.front().coherence.trace(0);
  const float least = std::ranges::max(coherence) / 5;
  std::vector<PilotSample> pilot;
  for (int sample = 0; sample < stacked.stack.sampleCount(); ++sample) {
    const auto surface = surfaceAt(stacked, 0, sample, 0);
    if (surface && coherence[sample] > least) pilot.push_back({*surface, stacked.stack(0, sample) * coherence[sample]});
  }
  return pilot;
}

/// The pilot, moved out to where this trace would record it.
std::vector<float> predictedTrace(std::span<const PilotSample> pilot, const Station& centre, const TraceGeometry& trace,
                                  const Sampling& time, const CrsOptions& options) {
  const Point m{trace.midpoint() - centre.x, (trace.source.z + trace.receiver.z) / 2 - centre.z};
  const Point h{trace.offset() / 2, (trace.receiver.z - trace.source.z) / 2};
  const double mute = std::pow(1 + options.stretch / 100, 2) - 1;
  std::vector<float> predicted(time.count());
  for (const auto& [surface, amplitude] : pilot) {
    if (surface.c * h.x * h.x > mute * surface.t0 * surface.t0) continue;
    const double position = time.position(surface.time(m, h, *options.v0));
    if (!(position >= 0 && position < time.count() - 1)) continue;
    const auto below = static_cast<int>(position);
    const auto between = static_cast<float>(position - below);
    predicted[below] += (1 - between) * amplitude;
    predicted[below + 1] += between * amplitude;
  }
  return predicted;
}

void correlateWithPilot(std::span<const float> predicted, std::span<const float> recorded, std::span<float> lags) {
  const int count = static_cast<int>(recorded.size());
  const int reach = static_cast<int>(lags.size()) / 2;
  std::vector<double> sums(lags.size());
  double own = 0;
  double other = 0;
  for (int i = reach; i + reach < count; ++i) {
    const double value = predicted[i];
    if (value == 0) continue;
    own += value * value;
    other += double{recorded[i]} * recorded[i];
    for (size_t lag = 0; lag < sums.size(); ++lag) sums[lag] += value * recorded[i - reach + lag];
  }
  const double norm = std::sqrt(own * other);
  if (norm > 0) std::ranges::transform(sums, lags.begin(), [&](double sum) { return sum / norm; });
}

}  // namespace

Section pilotCorrelations(const Survey& survey, CrsOptions options, double reach, Progress progress) {
  options = resolved(options, survey);
  // Half the usual aperture has fold enough, and follows structure more closely.
  const double spacing = stationSpacing(survey.stations());
  const int side = std::max(2, static_cast<int>(*options.midpointAperture / 2 / spacing));
  options.midpointAperture = side * spacing;
  CrsStacker stacker(survey, options);

  const Sampling& time = survey.time();
  const int lags = std::max(4, static_cast<int>(std::ceil(reach / time.step())));
  Section correlations(Sampling(survey.traceCount(), 1), {2 * lags + 1, time.step(), -lags * time.step()},
                       survey.unit());
  for (int first = 0; first < survey.cmpCount(); first += 2 * side + 1) {
    progress.report(static_cast<double>(first) / survey.cmpCount());
    const int count = std::min(2 * side + 1, survey.cmpCount() - first);
    const int centre = first + count / 2;
    const std::vector<PilotSample> pilot = pilotOf(stacker.stack({centre, centre + 1}));
    parallelFor(count, [&](int i) {
      std::vector<float> recorded(time.count());
      for (const int trace : survey.cmpTraces(first + i)) {
        survey.read(trace, recorded);
        correlateWithPilot(predictedTrace(pilot, survey.stations()[centre], survey.traces()[trace], time, options),
                           recorded, correlations.trace(trace));
      }
    });
  }
  return correlations;
}

}  // namespace nipwave
