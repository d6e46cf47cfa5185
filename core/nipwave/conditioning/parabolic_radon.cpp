#include "nipwave/conditioning/parabolic_radon.hpp"

#include <numbers>

#include "nipwave/conditioning/signal_tools.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// Complex numbers with their parts apart, so that loops over them use vectors.
struct SplitComplex {
  explicit SplitComplex(size_t count, float value = 0) : real(count, value), imaginary(count) {}

  void multiplyBy(const SplitComplex& other) {
    for (size_t i = 0; i < real.size(); ++i) {
      const float product = real[i] * other.real[i] - imaginary[i] * other.imaginary[i];
      imaginary[i] = real[i] * other.imaginary[i] + imaginary[i] * other.real[i];
      real[i] = product;
    }
  }

  /// Adds `factor` times as many of the other's values as this has, from `first` on.
  void add(std::complex<float> factor, const SplitComplex& other, size_t first) {
    const float* const re = &other.real[first];
    const float* const im = &other.imaginary[first];
    for (size_t i = 0; i < real.size(); ++i) real[i] += factor.real() * re[i] - factor.imag() * im[i];
    for (size_t i = 0; i < real.size(); ++i) imaginary[i] += factor.real() * im[i] + factor.imag() * re[i];
  }

  [[nodiscard]] std::vector<std::complex<double>> joined() const {
    std::vector<std::complex<double>> values(real.size());
    for (size_t i = 0; i < real.size(); ++i) values[i] = {real[i], imaginary[i]};
    return values;
  }

  std::vector<float> real;
  std::vector<float> imaginary;
};

}  // namespace

Section ParabolicRadon::curvedPart(const Section& gather, std::span<const double> shares, double cut) const {
  const Sampling& time = gather.vertical();
  const size_t traces = shares.size();
  const size_t count = moveouts.count();
  const double longest = std::max(-moveouts.first(), moveouts.last());
  const int length = fftLength(time.count() + static_cast<int>(longest / time.step()));
  const double step = 2 * std::numbers::pi / (length * time.step());
  const int frequencies = std::min(length / 2, static_cast<int>(highestFrequency * length * time.step()) + 1);
  const size_t firstCurved = moveouts.within({cut, Interval::infinity}).begin;

  // exp(i w q s) by trace and then by q, carried from one frequency to the next by multiplication.
  SplitComplex phases(traces * count, 1);
  SplitComplex advance(traces * count);
  std::vector<std::vector<std::complex<float>>> spectra(traces);
  for (size_t trace = 0; trace < traces; ++trace) {
    spectra[trace] = spectrumOf(gather.trace(static_cast<int>(trace)), length);
    spectra[trace][0] = 0;
    std::ranges::fill(std::span(spectra[trace]).subspan(frequencies), 0);
    std::complex<double> phase = std::polar(1.0, step * moveouts.first() * shares[trace]);
    const std::complex<double> next = std::polar(1.0, step * moveouts.step() * shares[trace]);
    for (size_t q = trace * count; q < (trace + 1) * count; ++q, phase = times(phase, next)) {
      advance.real[q] = static_cast<float>(phase.real());
      advance.imaginary[q] = static_cast<float>(phase.imag());
    }
  }
  for (int k = 1; k < frequencies; ++k) {
    phases.multiplyBy(advance);
    SplitComplex column(count);
    SplitComplex stacked(count);
    for (size_t trace = 0; trace < traces; ++trace) {
      column.add({phases.real[trace * count], -phases.imaginary[trace * count]}, phases, trace * count);
      stacked.add(spectra[trace][k], phases, trace * count);
    }
    column.real[0] *= static_cast<float>(1 + damping);
    const std::vector<std::complex<double>> model = solveToeplitz(column.joined(), stacked.joined());
    SplitComplex curved(count - firstCurved);
    for (size_t q = firstCurved; q < count; ++q) {
      curved.real[q - firstCurved] = static_cast<float>(model[q].real());
      curved.imaginary[q - firstCurved] = static_cast<float>(model[q].imag());
    }
    for (size_t trace = 0; trace < traces; ++trace) {
      const auto re = std::span(phases.real).subspan(trace * count + firstCurved);
      const auto im = std::span(phases.imaginary).subspan(trace * count + firstCurved);
      spectra[trace][k] = {dotProduct(curved.real, re) + dotProduct(curved.imaginary, im),
                           dotProduct(curved.imaginary, re) - dotProduct(curved.real, im)};
    }
  }
  Section part = gather.blank();
  for (int trace = 0; trace < part.traceCount(); ++trace) {
    std::copy_n(traceOf(spectra[trace]).begin(), time.count(), part.trace(trace).begin());
  }
  return part;
}

}  // namespace nipwave
