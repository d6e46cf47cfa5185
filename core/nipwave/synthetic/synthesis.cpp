#include <random>

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/model/arrivals.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave {
namespace {

constexpr double mostSyntheticTraces = 1e8;

/// Every shot, on multiples of the spacing, that has a midpoint among `cmps`.
Sampling shotPositions(const Acquisition& acquisition, Interval cmps) {
  const double spacing = acquisition.shotSpacing;
  const double first = std::ceil((cmps.low - acquisition.offsets.back() / 2) / spacing) * spacing;
  return Sampling::covering({first, cmps.high - acquisition.offsets.front() / 2}, spacing);
}

/// The model down to a thin bed, which lies this share of the way from the top of `layer` to its base.
LayeredModel downToBed(LayeredModel model, int layer, double share) {
  const Interface& base = model.layers[layer].base;
  std::vector<double> depths;
  depths.reserve(base.x().size());
  for (const double x : base.x()) depths.push_back(std::lerp(model.top(layer).depthAt(x), base.depthAt(x), share));
  model.layers[layer].base = Interface(base.x(), std::move(depths));
  model.layers.resize(layer + 1);
  return model;
}

/// By channel, with a direct wave, thin beds and decay.
std::vector<std::vector<Arrival>> recordedArrivals(const LayeredModel& model, const Recording& recording, double source,
                                                   std::span<const double> receivers) {
  std::vector<std::vector<Arrival>> arrivals(receivers.size());
  const auto record = [&](size_t channel, Arrival arrival, double strength) {
    arrival.amplitude *= strength * std::pow(arrival.time + 0.05, -recording.decay);
    arrivals[channel].push_back(arrival);
  };
  const auto reflect = [&](const LayeredModel& above, int layer, double coefficient) {
    std::vector<std::vector<Arrival>> found(receivers.size());
    addReflections(above, layer, source, receivers, found);
    for (size_t channel = 0; channel < found.size(); ++channel) {
      for (Arrival arrival : found[channel]) {
        arrival.time += recording.delay;
        record(channel, arrival, coefficient * std::cos(radians(recording.phase)));
        if (recording.phase == 0) continue;
        arrival.turned = !arrival.turned;  // two quarter turns reverse it
        record(channel, arrival, coefficient * std::sin(radians(recording.phase)) * (arrival.turned ? 1 : -1));
      }
    }
  };
  const double surfaceVelocity = model.velocityAt(source, 0);
  for (size_t channel = 0; channel < receivers.size(); ++channel) {
    record(channel, {std::abs(receivers[channel] - source) / surfaceVelocity}, 0.5);
  }
  const std::vector<ThinBed> beds = thinBedsOf(model, recording);
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    reflect(model, layer, coefficientAt(model, layer, source));
    for (const ThinBed& bed : beds) {
      if (bed.layer == layer) reflect(downToBed(model, layer, bed.share), layer, bed.coefficient);
    }
  }
  return arrivals;
}

/// By channel.
std::vector<std::vector<Arrival>> shotArrivals(const Example& definition, double source) {
  std::vector<double> receivers = definition.acquisition.offsets;
  for (double& x : receivers) x += source;
  if (definition.recording) return recordedArrivals(definition.model, *definition.recording, source, receivers);
  std::vector<std::vector<Arrival>> arrivals(receivers.size());
  if (definition.moveout) {
    std::ranges::transform(receivers, arrivals.begin(), [&](double x) { return definition.moveout(source, x); });
    return arrivals;
  }
  for (int layer = 0; layer < definition.model.layerCount(); ++layer) {
    addReflections(definition.model, layer, source, receivers, arrivals);
  }
  for (const Point point : definition.scatterers) addDiffractions(definition.model, point, source, receivers, arrivals);
  return arrivals;
}

class SyntheticTraces : public TraceSource {
 public:
  /// Trace i has the arrivals `arrivals[recorded[i]]`.
  SyntheticTraces(const Acquisition& acquisition, std::vector<std::vector<Arrival>> arrivals, std::vector<int> recorded)
      : time_(acquisition.time),
        frequency_(acquisition.frequency),
        arrivals_(std::move(arrivals)),
        recorded_(std::move(recorded)) {}

  void setNoise(double snr, int seed) {
    EventPower power;
    std::vector<float> samples(time_.count());
    for (const auto& arrivals : arrivals_) {
      render(arrivals, samples);
      power.include(samples, time_, arrivals);
    }
    deviation_ = power.noiseDeviation(snr);
    seed_ = seed;
  }

  void read(int trace, std::span<float> samples) const override {
    render(arrivals_[recorded_[trace]], samples);
    addNoise(samples, deviation_, seed_, trace);
  }

 private:
  void render(std::span<const Arrival> arrivals, std::span<float> samples) const {
    std::ranges::fill(samples, 0.0F);
    for (const Arrival& arrival : arrivals) addWavelet(samples, time_, arrival, frequency_);
  }

  Sampling time_;
  double frequency_;
  std::vector<std::vector<Arrival>> arrivals_;
  std::vector<int> recorded_;
  double deviation_ = 0;
  int seed_ = 0;
};

}  // namespace

std::vector<ThinBed> thinBedsOf(const LayeredModel& model, const Recording& recording) {
  std::minstd_rand generator(7);
  const auto uniform = [&] { return 2.0 * static_cast<double>(generator()) / std::minstd_rand::max() - 1; };
  std::vector<ThinBed> beds;
  for (int layer = 1; layer < model.layerCount(); ++layer) {
    for (int bed = 1; bed <= recording.bedsPerLayer; ++bed)
      beds.push_back({layer, (bed + 0.4 * uniform()) / (recording.bedsPerLayer + 1), recording.bedding * uniform()});
  }
  return beds;
}

double coefficientAt(const LayeredModel& model, int layer, double x) {
  const double above = model.midVelocity(layer, x);
  const double below = layer + 1 < model.layerCount() ? model.midVelocity(layer + 1, x) : 1.2 * above;
  // Density rises with velocity, which makes the contrast of impedance about half as large again.
  return 1.5 * (below - above) / (below + above);
}

std::vector<Station> stationsOf(const Example& definition, const Sampling& cmps) {
  std::vector<Station> stations(cmps.count());
  const auto firstCdp = static_cast<int>(std::lround(cmps.first() / cmps.step())) + 1;  // CDP 1 is at x = 0
  for (int i = 0; i < cmps.count(); ++i) {
    const MapPoint place = definition.origin + definition.heading * cmps.at(i);
    stations[i] = {firstCdp + i, cmps.at(i), place.x, place.y};
  }
  return stations;
}

Parameters parametersOf(SynthesisOptions& options) {
  return {
      {.key = "snr",
       .field = &options.snr,
       .label = phrase("Signal to noise"),
       .help = phrase("Mean signal power within 5 samples of the events over the variance of the white noise. Each "
                      "example has its own default."),
       .quantity = Quantity::Decibel,
       .limits = {-100, 200}},
      {.key = "noise", .field = &options.noise, .label = phrase("Noise"), .help = phrase("Add white Gaussian noise.")},
      {.key = "noise-seed",
       .field = &options.noiseSeed,
       .label = phrase("Noise seed"),
       .help = phrase("The same seed gives the same noise."),
       .limits = notNegative,
       .advanced = true},
      {.key = "length",
       .field = &options.length,
       .label = phrase("Line length"),
       .help = phrase("From the first CMP to the last. A line longer than the example repeats its shots, with fresh "
                      "noise."),
       .quantity = Quantity::Length,
       .limits = notNegative,
       .advanced = true},
  };
}

Survey synthesize(const Example& definition, const SynthesisOptions& options, Progress progress) {
  const Acquisition& acquisition = definition.acquisition;
  const int channels = static_cast<int>(acquisition.offsets.size());
  const double length = options.length.value_or(acquisition.cmps.range().length());
  if (length / acquisition.shotSpacing * channels > mostSyntheticTraces) {
    throw UsageError(phrase("A line of length %1 would have over %2 traces. Choose a shorter --length.", length,
                            mostSyntheticTraces));
  }
  const double start = acquisition.cmps.first();
  const Sampling cmps = Sampling::covering({start, start + length}, acquisition.cmps.step());
  const Sampling shots = shotPositions(acquisition, cmps.range());
  const int modelled = std::min(shots.count(), shotPositions(acquisition, acquisition.cmps.range()).count());

  std::vector<std::vector<Arrival>> arrivals(modelled * channels);
  const auto modelShot = [&](int shot) {
    std::ranges::move(shotArrivals(definition, shots.at(shot)), arrivals.begin() + shot * channels);
  };
  parallelFor(modelled, modelShot, progress);

  std::vector<TraceGeometry> traces;
  std::vector<int> recorded;
  for (int shot = 0; shot < shots.count(); ++shot) {
    for (int channel = 0; channel < channels; ++channel) {
      const double source = shots.at(shot);
      const double offset = acquisition.offsets[channel];
      const auto cmp = static_cast<int>(std::lround(cmps.position(source + offset / 2)));
      if (cmp < 0 || cmp >= cmps.count()) continue;
      traces.push_back({.source = {source}, .receiver = {source + offset}, .shot = shot + 1, .cmp = cmp});
      recorded.push_back(shot % modelled * channels + channel);
    }
  }

  const auto source = std::make_shared<SyntheticTraces>(acquisition, std::move(arrivals), std::move(recorded));
  if (const auto snr = options.snr ? options.snr : definition.snr; snr && options.noise) {
    source->setNoise(*snr, options.noiseSeed);
  }
  return {definition.name, acquisition.time, definition.model.unit, stationsOf(definition, cmps), std::move(traces),
          source};
}

}  // namespace nipwave
