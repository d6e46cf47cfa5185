#pragma once

#include <complex>
#include <functional>
#include <span>
#include <vector>

#include "nipwave/seismic/survey.hpp"

// Fourier tools for traces. The forward transform has the kernel exp(-iωt), so a time derivative is a factor iω.
// Threads may use all of it at once.
namespace nipwave {

/// The smallest length of at least `count` that transforms quickly.
[[nodiscard]] int fftLength(int count);
/// The length / 2 + 1 coefficients from zero frequency to Nyquist of a trace padded with zeros to `length`.
[[nodiscard]] std::vector<std::complex<float>> spectrumOf(std::span<const float> trace, int length);
/// The inverse of spectrumOf, padding included.
[[nodiscard]] std::vector<float> traceOf(std::span<const std::complex<float>> spectrum);

/// Multiplies the spectra of traces by a frequency response. Traces are padded by half, against wrap-around.
class SpectralFilter {
 public:
  /// `response` takes hertz, from zero to Nyquist.
  SpectralFilter(const Sampling& time, const std::function<std::complex<double>(double)>& response);

  /// In place, on a trace of the filter's sampling.
  void apply(std::span<float> trace) const;
  /// The filtered trace at `factor` times as many samples, interpolated without loss of bandwidth.
  [[nodiscard]] std::vector<float> oversampled(std::span<const float> trace, int factor) const;

 private:
  int length_;
  std::vector<std::complex<float>> response_;
};

/// The Hilbert transform, which turns a cosine into a sine.
[[nodiscard]] std::vector<float> hilbert(std::span<const float> trace);
[[nodiscard]] std::vector<float> envelope(std::span<const float> trace);

struct AmplitudeSpectrum {
  Sampling frequency;            ///< hertz, or cycles per unit of length for a depth section
  std::vector<float> amplitude;  ///< root mean square over the traces, each weighted alike; the highest is 1
};

/// From at most 256 traces, spread evenly.
[[nodiscard]] AmplitudeSpectrum amplitudeSpectrum(const Section& section);
[[nodiscard]] AmplitudeSpectrum amplitudeSpectrum(const Survey& survey);

/// The centre of the band that stands above the noise floor; a quarter of Nyquist for silent traces.
[[nodiscard]] double dominantFrequency(const Section& section);
[[nodiscard]] double dominantFrequency(const Survey& survey);

}  // namespace nipwave
