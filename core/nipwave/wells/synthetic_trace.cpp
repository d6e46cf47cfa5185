#include "nipwave/wells/synthetic_trace.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/migration/depth/vertical_conversion.hpp"
#include "nipwave/seismic/alignment.hpp"
#include "nipwave/seismic/spectrum.hpp"

#include <map>

namespace nipwave {
namespace {

constexpr int tracesBesideWell = 12;
constexpr double tieInterval = 0.001;
/// In seconds. It is less than the distance between most reflections, and more than a datum is usually wrong by.
constexpr double mostTieShift = 0.06;

Interval loggedTimes(const PlacedWell& placed, const TimeDepth& times) {
  const Interval logged = loggedDepths(placed.well);
  if (!(logged.length() > 0) || times.empty())
    throw Error(phrase("%1 has no sonic log below the datum, so it has no synthetic trace.", placed.well.name));
  return {times.timeAt(logged.low), times.timeAt(logged.high)};
}

float hann(double share) {
  return static_cast<float>(std::pow(std::cos(std::numbers::pi / 2 * std::min(std::abs(share), 1.0)), 2));
}

/// The root of the traces' power spectrum, smoothed by keeping a few periods of their autocorrelation.
std::vector<float> waveletOf(const Section& traces, Interval window) {
  const IndexRange samples = traces.vertical().within(window);
  const int half = static_cast<int>(std::min(2.5 / dominantFrequency(traces), 0.25) / traces.vertical().step());
  const int length = fftLength(samples.size() + 4 * half + 2);
  std::vector<std::complex<float>> power(length / 2 + 1);
  for (int trace = 0; trace < traces.traceCount(); ++trace) {
    std::vector<float> piece(samples.size());
    for (int i = 0; i < samples.size(); ++i) {
      const int fromEnd = std::min(i, samples.size() - 1 - i);
      piece[i] = traces(trace, samples.begin + i) * hann(std::max(1 - 2.0 * fromEnd / half, 0.0));
    }
    std::ranges::transform(spectrumOf(piece, length), power, power.begin(),
                           [](auto value, auto sum) { return sum + std::norm(value); });
  }
  std::vector<float> lags = traceOf(power);
  for (int i = 0; i < length; ++i) lags[i] *= hann(1.0 * std::min(i, length - i) / half);
  power = spectrumOf(lags, length);
  constexpr float noiseShare = 0.005F;
  const float noise = noiseShare * std::ranges::max(power, {}, [](auto value) { return value.real(); }).real();
  for (auto& value : power) value = std::sqrt(std::max(value.real() - noise, 0.0F));
  lags = traceOf(power);
  std::vector<float> wavelet(2 * half + 1);
  for (int i = -half; i <= half && lags[0] > 0; ++i)
    wavelet[i + half] = lags[std::abs(i)] / lags[0] * hann(std::max(2.0 * std::abs(i) / half - 1, 0.0));
  return wavelet;
}

std::vector<float> reflectivityOf(const Well& well, const TimeDepth& times, const Sampling& time) {
  std::vector<float> coefficients(time.count());
  const LogSample* above = nullptr;
  for (const LogSample& sample : well.log) {
    if (!(sample.velocity > 0)) continue;
    if (above) {
      constexpr double gardnerPower = 0.25;
      const double faster = sample.velocity / above->velocity, denser = sample.density / above->density;
      const double ratio = faster * (denser > 0 && std::isfinite(denser) ? denser : std::pow(faster, gardnerPower));
      const double position = time.position(times.timeAt((sample.depth + above->depth) / 2));
      if (position >= 0 && position < time.count() - 1) {
        const auto before = static_cast<int>(position);
        const double coefficient = std::log(ratio) / 2;  // unlike (ratio - 1) / (ratio + 1), thin beds cancel exactly
        coefficients[before] += static_cast<float>(coefficient * (before + 1 - position));
        coefficients[before + 1] += static_cast<float>(coefficient * (position - before));
      }
    }
    above = &sample;
  }
  return coefficients;
}

}  // namespace

WellSeismic seismicAtWell(const Section& section, const PlacedWell& placed, const TimeDepth& times) {
  const Interval window = loggedTimes(placed, times);
  const Sampling& given = section.vertical();
  const int finer = std::clamp(static_cast<int>(std::lround(given.step() / tieInterval)), 1, 8);
  const Sampling time((given.count() - 1) * finer + 1, given.step() / finer, given.first());
  const SpectralFilter allPass(given, [](double) { return 1.0; });
  std::map<int, std::vector<float>> fine;
  const double spacing = section.spacing();
  WellSeismic seismic{{Sampling(2 * tracesBesideWell + 1, spacing, -tracesBesideWell * spacing), time, section.unit()},
                      std::vector<float>(time.count())};
  for (int sample = 0; sample < time.count(); ++sample) {
    const int middle = section.nearestTrace(placed.pointAt(times.depthAt(window.clamp(time.at(sample)))).x);
    for (int side = -tracesBesideWell; side <= tracesBesideWell; ++side) {
      const int trace = middle + side;
      if (trace < 0 || trace >= section.traceCount()) continue;
      std::vector<float>& samples = fine[trace];
      if (samples.empty()) samples = allPass.oversampled(section.trace(trace), finer);
      seismic.traces(side + tracesBesideWell, sample) = samples[sample];
      if (std::abs(side) <= 1) seismic.atWell[sample] += samples[sample] / 3;
    }
  }
  if (correlationOf(seismic.atWell, seismic.atWell, time.within(window)) == 0)
    throw Error(phrase("The line has no samples beside the sonic log of %1.", placed.well.name));
  seismic.wavelet = waveletOf(seismic.traces, window);
  return seismic;
}

WellSeismic seismicAtWell(const Section& image, const VelocityModel& model, const PlacedWell& placed,
                          const TimeDepth& times) {
  Interval reach{placed.reference.x, placed.reference.x};
  for (const TrackPoint& point : placed.well.track) reach.include(placed.pointAt(point.depth).x);
  const int first = std::max(image.nearestTrace(reach.low) - tracesBesideWell, 0);
  const int end = std::min(image.nearestTrace(reach.high) + tracesBesideWell + 1, image.traceCount());
  Section near({image.stations().begin() + first, image.stations().begin() + end}, image.vertical(), image.unit(),
               Domain::Depth);
  for (int trace = first; trace < end; ++trace)
    std::ranges::copy(image.trace(trace), near.trace(trace - first).begin());
  const double x = placed.reference.x;
  const Sampling time =
      Sampling::covering({0, std::max(timeFromDatum(model, {x, image.vertical().last()}), 0.1)}, tieInterval);
  // The conversion counts from the ground.
  const double toGround = timeFromDatum(model, {x, model.groundAt(x)});
  const Section fromGround = convertedToTime(near, model, {time.count(), time.step(), -toGround});
  Section fromDatum(near.stations(), time, near.unit());
  std::ranges::copy(fromGround.values(), fromDatum.values().begin());
  return seismicAtWell(fromDatum, placed, times);
}

SyntheticTrace syntheticTrace(PlacedWell placed, const Tie& tie, const WellSeismic& seismic) {
  placed.tie = tie;
  const TimeDepth times(placed);
  const Sampling& time = seismic.traces.vertical();
  const std::vector<float> reflectivity = reflectivityOf(placed.well, times, time);
  const int half = static_cast<int>(seismic.wavelet.size()) / 2;
  SyntheticTrace synthetic{std::vector<float>(time.count()), loggedTimes(placed, times)};
  for (int i = 0; i < time.count(); ++i) {
    for (int k = std::max(-half, -i); k <= std::min(half, time.count() - 1 - i); ++k)
      synthetic.samples[i + k] += reflectivity[i] * seismic.wavelet[k + half];
  }
  synthetic.samples = shiftedAndRotated(synthetic.samples, time, 0, tie.phase);
  synthetic.correlation =
      correlationOf(evenedOut(synthetic.samples, time), evenedOut(seismic.atWell, time), time.within(synthetic.window));
  return synthetic;
}

Tie bestTie(const PlacedWell& placed, const Tie& start, const WellSeismic& seismic) {
  const Sampling& time = seismic.traces.vertical();
  const std::vector<float> observed = evenedOut(seismic.atWell, time);
  constexpr Sampling stretches(41, 0.002, -0.04);
  constexpr double costOfStretch = 2;  // so a stretch of 1% must gain 0.02 in correlation
  Tie best = start;
  double bestScore = 0;
  for (int i = 0; i < stretches.count(); ++i) {
    const double stretch = std::round(stretches.at(i) * 1e4) / 1e4;
    const SyntheticTrace trial = syntheticTrace(placed, {start.shift, stretch}, seismic);
    const Alignment fit = alignTraces(evenedOut(trial.samples, time), observed, time, trial.window,
                                      mostTieShift + std::abs(stretch) * trial.window.length() / 2);
    if (const double score = fit.correlation - costOfStretch * std::abs(stretch); score > bestScore) {
      bestScore = score;
      best = {start.shift + fit.shift, stretch, fit.phase};
    }
  }
  return best;
}

}  // namespace nipwave
