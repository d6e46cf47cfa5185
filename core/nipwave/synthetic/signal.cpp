#include "nipwave/synthetic/signal.hpp"

#include <numbers>
#include <random>
#include <vector>

#include "nipwave/seismic/section.hpp"

namespace nipwave {
namespace {

using std::numbers::pi;

/// In periods of the peak frequency. The turned wavelet decays only as the cube of time.
constexpr Sampling waveletPeriods(1537, 1.0 / 256, -3);

/// The Ricker wavelet with its phase advanced, summed from its spectrum f^2 exp(-f^2).
std::vector<float> tabulatedWavelet(double phase) {
  constexpr Sampling frequencies(100, 0.04, 0.02);
  std::vector<float> table(waveletPeriods.count());
  for (int k = 0; k < frequencies.count(); ++k) {
    const double f = frequencies.at(k);
    const double weight = 4 * std::numbers::inv_sqrtpi * f * f * std::exp(-f * f) * frequencies.step();
    for (int i = 0; i < waveletPeriods.count(); ++i) {
      table[i] += static_cast<float>(weight * std::cos(2 * pi * f * waveletPeriods.at(i) + phase));
    }
  }
  return table;
}

}  // namespace

double ricker(double time, double frequency) {
  const double square = std::pow(pi * frequency * time, 2);
  return (1 - 2 * square) * std::exp(-square);
}

void addWavelet(std::span<float> trace, const Sampling& time, const Arrival& arrival, double frequency) {
  static const std::vector<float> zeroPhase = tabulatedWavelet(0);
  static const std::vector<float> turned = tabulatedWavelet(pi / 2);
  const double reach = waveletPeriods.last() / frequency;
  const IndexRange samples = time.within({arrival.time - reach, arrival.time + reach});
  for (int i = samples.begin; i < samples.end; ++i) {
    const double position =
        waveletPeriods.position(waveletPeriods.range().clamp((time.at(i) - arrival.time) * frequency));
    trace[i] += static_cast<float>(arrival.amplitude) * interpolate(arrival.turned ? turned : zeroPhase, position);
  }
}

void addNoise(std::span<float> trace, double deviation, std::uint32_t seed, int traceNumber) {
  if (deviation <= 0) return;
  std::mt19937_64 generator(std::uint64_t{seed} << 32U | static_cast<std::uint32_t>(traceNumber));
  std::normal_distribution<float> gaussian(0, static_cast<float>(deviation));
  for (float& sample : trace) sample += gaussian(generator);
}

void EventPower::include(std::span<const float> cleanTrace, const Sampling& time, std::span<const Arrival> arrivals) {
  constexpr int reach = 5;
  for (const Arrival& arrival : arrivals) {
    if (!time.range().contains(arrival.time)) continue;
    const int centre = time.nearest(arrival.time);
    for (int i = std::max(centre - reach, 0); i <= std::min(centre + reach, time.count() - 1); ++i) {
      energy_ += cleanTrace[i] * cleanTrace[i];
      ++samples_;
    }
  }
}

double EventPower::noiseDeviation(double snr) const {
  return samples_ > 0 ? std::sqrt(energy_ / samples_ / std::pow(10, snr / 10)) : 0;
}

}  // namespace nipwave
