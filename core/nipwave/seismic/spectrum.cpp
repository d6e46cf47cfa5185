#include "nipwave/seismic/spectrum.hpp"

#include <numeric>
#include <unsupported/Eigen/FFT>

#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

constexpr int mostSpectrumTraces = 256;

/// Each thread keeps its own plans.
Eigen::FFT<float>& transformer() {
  thread_local Eigen::FFT<float> fft({}, Eigen::FFT<float>::HalfSpectrum);
  return fft;
}

int paddedLength(int count) { return fftLength(count + count / 2); }

/// The index of the `n`th of `chosen` items spread evenly over `count`.
int spread(int n, int chosen, int count) { return static_cast<int>((2 * std::int64_t{n} + 1) * count / (2 * chosen)); }

double centreOfBand(const AmplitudeSpectrum& spectrum) {
  // Averaging over a fiftieth of the band evens out the notches that the reflectors' spacing makes.
  const int count = spectrum.frequency.count();
  const int reach = count / 100;
  std::vector<double> power(count);
  for (int i = 1; i < count; ++i) {
    const auto near =
        std::span(spectrum.amplitude).first(std::min(count, i + reach + 1)).subspan(std::max(1, i - reach));
    power[i] = std::inner_product(near.begin(), near.end(), near.begin(), 0.0) / static_cast<double>(near.size());
  }
  const double noise = quantile(power, 0.25);
  const double threshold = noise + (std::ranges::max(power) - noise) / 4;
  double moment = 0;
  double total = 0;
  for (int i = 1; i < count; ++i) {
    const double weight = std::max(0.0, power[i] - threshold);
    moment += weight * spectrum.frequency.at(i);
    total += weight;
  }
  return total > 0 ? moment / total : spectrum.frequency.last() / 4;
}

}  // namespace

int fftLength(int count) {
  for (int quarter = std::max(1, (count + 3) / 4);; ++quarter) {
    int rest = quarter;
    for (const int factor : {2, 3, 5}) {
      while (rest % factor == 0) rest /= factor;
    }
    if (rest == 1) return 4 * quarter;
  }
}

std::vector<std::complex<float>> spectrumOf(std::span<const float> trace, int length) {
  std::vector<float> padded(trace.begin(), trace.end());
  padded.resize(length);
  std::vector<std::complex<float>> spectrum(length / 2 + 1);
  transformer().fwd(spectrum.data(), padded.data(), length);
  return spectrum;
}

std::vector<float> traceOf(std::span<const std::complex<float>> spectrum) {
  std::vector<float> trace(2 * (spectrum.size() - 1));
  transformer().inv(trace.data(), spectrum.data(), std::ssize(trace));
  return trace;
}

SpectralFilter::SpectralFilter(const Sampling& time, const std::function<std::complex<double>(double)>& response)
    : length_(paddedLength(time.count())), response_(length_ / 2 + 1) {
  for (int i = 0; i < std::ssize(response_); ++i) response_[i] = response(i / (length_ * time.step()));
}

void SpectralFilter::apply(std::span<float> trace) const { std::ranges::copy(oversampled(trace, 1), trace.begin()); }

std::vector<float> SpectralFilter::oversampled(std::span<const float> trace, int factor) const {
  auto spectrum = spectrumOf(trace, length_);
  for (size_t i = 0; i < spectrum.size(); ++i) spectrum[i] *= response_[i] * static_cast<float>(factor);
  if (factor > 1) spectrum.back() /= 2;  // Nyquist becomes a pair of frequencies
  spectrum.resize(factor * length_ / 2 + 1);
  std::vector<float> filtered = traceOf(spectrum);
  filtered.resize(factor * trace.size());
  return filtered;
}

std::vector<float> hilbert(std::span<const float> trace) {
  auto spectrum = spectrumOf(trace, paddedLength(static_cast<int>(trace.size())));
  for (auto& value : spectrum) value = {value.imag(), -value.real()};
  spectrum.front() = spectrum.back() = 0;
  std::vector<float> quadrature = traceOf(spectrum);
  quadrature.resize(trace.size());
  return quadrature;
}

std::vector<float> envelope(std::span<const float> trace) {
  std::vector<float> result = hilbert(trace);
  std::ranges::transform(trace, result, result.begin(),
                         [](float real, float imaginary) { return std::hypot(real, imaginary); });
  return result;
}

AmplitudeSpectrum amplitudeSpectrum(const Section& section) {
  const int length = fftLength(section.sampleCount());
  const int chosen = std::min(section.traceCount(), mostSpectrumTraces);
  std::vector<double> power(length / 2 + 1);
  std::vector<float> scaled(section.sampleCount());
  for (int n = 0; n < chosen; ++n) {
    const auto trace = section.trace(spread(n, chosen, section.traceCount()));
    double energy = 0;
    for (const double value : trace) energy += value * value;
    if (energy == 0) continue;
    const double scale = 1 / std::sqrt(energy);
    std::ranges::transform(trace, scaled.begin(), [&](float value) { return static_cast<float>(value * scale); });
    const auto spectrum = spectrumOf(scaled, length);
    for (size_t i = 0; i < power.size(); ++i) power[i] += std::norm(spectrum[i]);
  }
  AmplitudeSpectrum result{{length / 2 + 1, 1 / (length * section.vertical().step())},
                           std::vector<float>(power.size())};
  if (const double peak = std::ranges::max(power); peak > 0) {
    std::ranges::transform(power, result.amplitude.begin(), [&](double value) { return std::sqrt(value / peak); });
  }
  return result;
}

AmplitudeSpectrum amplitudeSpectrum(const Survey& survey) {
  // Chosen by geometry, so that the order of the file does not matter.
  std::vector<int> sorted;
  sorted.reserve(survey.traceCount());
  for (int cmp = 0; cmp < survey.cmpCount(); ++cmp)
    std::ranges::copy(survey.cmpTraces(cmp), std::back_inserter(sorted));
  const int chosen = std::min(survey.traceCount(), mostSpectrumTraces);
  Section sample(Sampling(chosen, 1), survey.time(), survey.unit());
  for (int n = 0; n < chosen; ++n) survey.read(sorted[spread(n, chosen, survey.traceCount())], sample.trace(n));
  return amplitudeSpectrum(sample);
}

double dominantFrequency(const Section& section) { return centreOfBand(amplitudeSpectrum(section)); }

double dominantFrequency(const Survey& survey) { return centreOfBand(amplitudeSpectrum(survey)); }

}  // namespace nipwave
