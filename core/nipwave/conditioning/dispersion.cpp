#include "nipwave/conditioning/dispersion.hpp"

#include <numbers>
#include <utility>

#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// Of the direct wave's velocity. Ground roll and the air wave are slower, and shallow reflections faster.
constexpr double fastestNoise = 0.7;
constexpr double slowestNoise = 60;  // in metres a second

struct NoiseTrace {
  double offset = 0;
  bool followsNeighbour = false;  ///< the one before it is of the same shot
  std::vector<float> samples;
};

std::vector<NoiseTrace> noiseSample(const Survey& line) {
  std::vector<NoiseTrace> traces;
  for (const int shot : sampleShots(line, 8)) {
    for (bool follows = false; const int trace : line.shots()[shot].traces) {
      traces.push_back(
          {line.traces()[trace].offset(), std::exchange(follows, true), std::vector<float>(line.time().count())});
      line.read(trace, traces.back().samples);
    }
  }
  return traces;
}

/// The slowness of the line through the origin along which the traces are loudest; zero if none stands out.
double groupSlowness(std::span<const NoiseTrace> traces, const Sampling& time, Interval slownesses, double period) {
  constexpr int trials = 100;
  const auto trial = [&](int i) {
    return slownesses.low * std::pow(slownesses.high / slownesses.low, 1.0 * i / trials);
  };
  const auto reach = static_cast<int>(period / time.step());
  std::vector<double> sums(trials);
  std::vector<int> counts(trials);
  for (const NoiseTrace& trace : traces) {
    const RunningPower power(trace.samples);
    for (int i = 0; i < trials; ++i) {
      const double arrival = std::abs(trace.offset) * trial(i);
      // Against the rest of the trace from the fastest trial on, so that the first breaks do not count.
      const double usual = power.mean(time.nearest(std::abs(trace.offset) * slownesses.low), time.count());
      if (arrival < 6 * period || arrival > time.last() || usual == 0) continue;
      sums[i] += power.mean(time.nearest(arrival) - reach, time.nearest(arrival) + reach + 1) / usual;
      ++counts[i];
    }
  }
  constexpr int fewestTraces = 8;
  for (int i = 0; i < trials; ++i) sums[i] = counts[i] >= fewestTraces ? sums[i] / counts[i] : 0;
  const auto best = static_cast<int>(std::ranges::max_element(sums) - sums.begin());
  return best > 0 && sums[best] > 2 && sums[best] > 1.3 * sums.front() ? trial(best) : 0;
}

/// By frequency: the mean product of a trace's conjugate spectrum and that of its neighbour further from the source.
struct NeighbourSpectra {
  std::vector<std::complex<double>> cross;
  std::vector<double> power;
};

NeighbourSpectra neighbourSpectra(std::vector<NoiseTrace> traces, const Sampling& time, double slowness, double spacing,
                                  double period, int length) {
  NeighbourSpectra sums{std::vector<std::complex<double>>(length / 2 + 1), std::vector<double>(length / 2 + 1)};
  std::vector<std::complex<float>> before;
  for (size_t i = 0; i < traces.size(); ++i) {
    const double arrival = std::abs(traces[i].offset) * slowness;
    std::vector<float>& samples = traces[i].samples;
    for (int j = 0; j < time.count(); ++j) {
      samples[j] *= smoothStep(2 - std::abs(time.at(j) - arrival) / (0.25 * arrival + period));
    }
    const double norm = std::sqrt(RunningPower(samples).mean(0, time.count()));
    std::vector<std::complex<float>> spectrum;
    if (arrival > 6 * period && 1.2 * arrival < time.last() && norm > 0) {
      for (float& value : samples) value = static_cast<float>(value / norm);
      spectrum = spectrumOf(samples, length);
    }
    const double step = i > 0 ? std::abs(traces[i].offset) - std::abs(traces[i - 1].offset) : 0;
    const bool pair = traces[i].followsNeighbour && std::abs(std::abs(step) / spacing - 1) < 0.1;
    for (size_t k = 0; pair && k < std::min(before.size(), spectrum.size()); ++k) {
      const std::complex<double> product = std::conj(before[k]) * spectrum[k];
      sums.cross[k] += step > 0 ? product : std::conj(product);
      sums.power[k] += (std::norm(before[k]) + std::norm(spectrum[k])) / 2;
    }
    before = std::move(spectrum);
  }
  return sums;
}

}  // namespace

Curve slowWaveVelocities(const Survey& line, const LineFacts& facts) {
  constexpr double turn = 2 * std::numbers::pi;
  const Sampling& time = line.time();
  const double spacing = receiverSpacing(line);
  const double metres = metresPer(line.unit());
  const double direct = facts.firstArrivals() ? facts.firstArrivals()->velocity : 1500 / metres;
  const Interval slownesses{1 / (fastestNoise * direct), metres / slowestNoise};
  if (spacing == 0 || slownesses.empty()) return {};
  std::vector<NoiseTrace> traces = noiseSample(line);
  const double slowness = groupSlowness(traces, time, slownesses, facts.period());
  if (slowness == 0) return {};

  const int length = fftLength(time.count());
  const NeighbourSpectra spectra = neighbourSpectra(std::move(traces), time, slowness, spacing, facts.period(), length);
  const Sampling hertz(length / 2 + 1, 1 / (length * time.step()));
  const auto peak = static_cast<int>(std::ranges::max_element(spectra.power) - spectra.power.begin());
  const auto clear = [&](int k) {
    return k > 0 && k < hertz.count() && spectra.power[k] > spectra.power[peak] / 300 &&
           std::abs(spectra.cross[k]) > 0.6 * spectra.power[k];
  };
  if (!clear(peak)) return {};

  // The phase leaves open how many whole cycles lie between two receivers. At the peak the group slowness tells, as
  // the phase of a surface wave runs somewhat ahead of it. From there the count follows by continuity.
  const auto cyclesNear = [&](int k, double expected) {
    const double cycles = -std::arg(spectra.cross[k]) / turn;
    return cycles + std::round(expected - cycles);
  };
  const double atPeak = cyclesNear(peak, 0.85 * hertz.at(peak) * slowness * spacing);
  const int stride = std::max(1, peak / 10);
  std::vector<Curve::Knot> knots;
  for (const int direction : {stride, -stride}) {
    double cycles = atPeak;
    for (int k = peak; clear(k); k += direction) {
      if (k != peak) cycles = cyclesNear(k, cycles + direction * hertz.step() * slowness * spacing);
      if (!(cycles > hertz.at(k) * slownesses.low * spacing / 2)) break;
      if (k != peak || direction > 0)
        knots.push_back({std::round(1000 * hertz.at(k)) / 1000, hertz.at(k) * spacing / cycles});
    }
  }
  // A reflection that crosses the line of the loudest samples has a far gentler slope than that line.
  LineFit wavenumbers;
  for (const auto& [frequency, velocity] : knots) wavenumbers.add(frequency, frequency / velocity);
  const bool travelsAlong = wavenumbers.slope() > std::max(0.6 * slowness, slownesses.low);
  return knots.size() >= 4 && travelsAlong ? Curve(std::move(knots)) : Curve();
}

}  // namespace nipwave
