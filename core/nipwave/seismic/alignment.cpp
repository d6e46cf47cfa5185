#include "nipwave/seismic/alignment.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/smoothing.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {
namespace {

/// What moveout has stretched is slow and no reflection, but has the greatest leverage on the phase.
std::vector<float> withoutLowFrequencies(std::span<const float> trace) {
  std::vector<std::complex<float>> spectrum = spectrumOf(trace, fftLength(static_cast<int>(trace.size() * 3 / 2)));
  double power = 0, moment = 0;
  for (int i = 0; i < std::ssize(spectrum); ++i) {
    power += std::norm(spectrum[i]);
    moment += 1.0 * i * std::norm(spectrum[i]);
  }
  constexpr double shareOfMeanFrequency = 0.4;
  const double cut = moment > 0 ? shareOfMeanFrequency * moment / power : 1;
  for (int i = 0; i < std::ssize(spectrum); ++i) spectrum[i] *= static_cast<float>(1 - 1 / (1 + std::pow(i / cut, 8)));
  std::vector<float> result = traceOf(spectrum);
  result.resize(trace.size());
  return result;
}

}  // namespace

Alignment alignTraces(std::span<const float> moving, std::span<const float> fixed, const Sampling& time,
                      Interval window, double mostShift) {
  const IndexRange samples = time.within(window);
  const std::vector<float> quadrature = hilbert(moving);
  const int mostLag = std::max(static_cast<int>(std::ceil(mostShift / time.step())), 1);
  // The real part of each, once it has been rotated, is the correlation at that lag and rotation.
  std::vector<std::complex<double>> byLag;
  for (int lag = -mostLag; lag <= mostLag; ++lag) {
    std::complex<double> sum;
    double movingEnergy = 0, fixedEnergy = 0;
    for (int i = samples.begin; i < samples.end; ++i) {
      fixedEnergy += fixed[i] * fixed[i];
      if (i - lag < 0 || i - lag >= time.count()) continue;
      const std::complex<double> analytic(moving[i - lag], quadrature[i - lag]);
      sum += analytic * static_cast<double>(fixed[i]);
      movingEnergy += std::norm(analytic) / 2;
    }
    byLag.push_back(movingEnergy * fixedEnergy > 0 ? sum / std::sqrt(movingEnergy * fixedEnergy) : 0);
  }
  const auto peak = std::ranges::max_element(byLag.begin() + 1, byLag.end() - 1, {},
                                             [](std::complex<double> value) { return std::norm(value); });
  if (std::abs(*peak) == 0) return {};
  const double between = vertexOffset(std::abs(peak[-1]), std::abs(*peak), std::abs(peak[1]));
  const double turn = std::arg(peak[between < 0 ? -1 : 1] * std::conj(*peak));
  return {(static_cast<double>(peak - byLag.begin() - mostLag) + between) * time.step(),
          std::remainder(-degrees(std::arg(*peak) + std::abs(between) * turn), 360), std::min(std::abs(*peak), 1.0)};
}

std::vector<float> shiftedAndRotated(std::span<const float> trace, const Sampling& time, double shift, double phase) {
  std::vector<float> result(trace.begin(), trace.end());
  // Whole samples are moved as they are: a long delay would wrap around in the spectrum.
  const double lag = std::clamp<double>(std::round(shift / time.step()), -time.count(), time.count());
  const double rest = shift - lag * time.step();
  SpectralFilter(time, [=](double frequency) {
    return std::polar(1.0, radians(phase - 360 * frequency * rest));
  }).apply(result);
  const auto count = static_cast<std::ptrdiff_t>(std::abs(lag));
  result.insert(lag > 0 ? result.begin() : result.end(), count, 0);
  const auto surplus = lag > 0 ? result.end() - count : result.begin();
  result.erase(surplus, surplus + count);
  return result;
}

double correlationOf(std::span<const float> one, std::span<const float> other, IndexRange window) {
  double product = 0, oneEnergy = 0, otherEnergy = 0;
  for (int i = window.begin; i < window.end; ++i) {
    product += one[i] * other[i];
    oneEnergy += one[i] * one[i];
    otherEnergy += other[i] * other[i];
  }
  return oneEnergy * otherEnergy > 0 ? product / std::sqrt(oneEnergy * otherEnergy) : 0;
}

std::vector<float> evenedOut(std::span<const float> trace, const Sampling& time) {
  constexpr double slowness = 0.2;        // seconds
  constexpr float faintestPower = 1e-3F;  // of the strongest; what is fainter stays faint
  const std::vector<float> passed = withoutLowFrequencies(trace);
  std::vector<float> result(trace.size());
  std::ranges::transform(passed, result.begin(), [](float value) { return value * value; });
  const std::vector<float> power = blurred(result, slowness / time.step());
  const float least = power.empty() ? 0 : faintestPower * std::ranges::max(power);
  for (size_t i = 0; i < result.size(); ++i) result[i] = least > 0 ? passed[i] / std::sqrt(power[i] + least) : 0;
  return result;
}

}  // namespace nipwave
