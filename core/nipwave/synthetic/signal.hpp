#pragma once

#include <cstdint>
#include <span>

#include "nipwave/base/sampling.hpp"
#include "nipwave/model/arrivals.hpp"

// What a synthetic trace is made of: wavelets and noise.
namespace nipwave {

/// The zero-phase wavelet whose spectrum peaks at `frequency`. It is 1 at time 0.
[[nodiscard]] double ricker(double time, double frequency);

/// Adds the arrival's Ricker wavelet to a trace, to within 0.1% of its amplitude.
void addWavelet(std::span<float> trace, const Sampling& time, const Arrival& arrival, double frequency);

/// Adds white Gaussian noise that depends on `seed` and `traceNumber` alone, so traces may be made in any order.
void addNoise(std::span<float> trace, double deviation, std::uint32_t seed, int traceNumber);

/// The signal-to-noise ratio is the mean signal power within 5 samples of the events over the variance of the noise.
class EventPower {
 public:
  void include(std::span<const float> cleanTrace, const Sampling& time, std::span<const Arrival> arrivals);
  /// The deviation of the noise that gives this ratio, in decibels; zero if no event was included.
  [[nodiscard]] double noiseDeviation(double snr) const;

 private:
  double energy_ = 0;
  double samples_ = 0;
};

}  // namespace nipwave
