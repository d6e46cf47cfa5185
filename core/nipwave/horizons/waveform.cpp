#include "nipwave/horizons/waveform.hpp"

#include <numeric>

#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave {

Waveform::Waveform(const Section& section, int trace, double time, double period) {
  for (int i = 0; i < size; ++i) {
    const double u = 2.0 * i / (size - 1) - 1;
    const double position = section.vertical().position(time + 0.75 * period * u);
    values_[i] = (1 - 0.7 * u * u) * interpolate(section.trace(trace), position);
  }
}

double Waveform::dot(const Waveform& other) const {
  return std::inner_product(values_.begin(), values_.end(), other.values_.begin(), 0.0);
}

double Waveform::correlation(const Waveform& other) const {
  const double scale = std::sqrt(energy() * other.energy());
  return scale > 0 ? dot(other) / scale : 0;
}

double Waveform::misfit(const Waveform& reference) const {
  return 1 + (energy() - 2 * dot(reference)) / reference.energy();
}

void Waveform::blend(const Waveform& other, double share) {
  for (int i = 0; i < size; ++i) values_[i] += share * (other.values_[i] - values_[i]);
}

double slantSemblance(const Section& section, int trace, double time, double slope, double period, int reach) {
  Waveform mean;
  double energy = 0;
  int count = 0;
  for (int i = std::max(trace - reach, 0); i <= std::min(trace + reach, section.traceCount() - 1); ++i) {
    const Waveform one(section, i, time + slope * (section.x(i) - section.x(trace)), period);
    mean.blend(one, 1.0 / ++count);
    energy += one.energy();
  }
  return energy > 0 ? count * mean.energy() / energy : 0;
}

double scannedSlope(const Section& section, int trace, double time, double period, int reach) {
  constexpr int most = 15;
  const double step = period / (2 * most + 2) / section.spacing();
  std::array<double, 2 * most + 1> semblances{};
  for (int i = -most; i <= most; ++i)
    semblances[most + i] = slantSemblance(section, trace, time, i * step, period, reach);
  const auto best = std::ranges::max_element(semblances);
  if (*best == 0) return 0;
  const bool inside = best != semblances.begin() && best + 1 != semblances.end();
  return step * (static_cast<double>(best - semblances.begin() - most) +
                 (inside ? vertexOffset(best[-1], *best, best[1]) : 0));
}

double waveletPhase(const Section& section, std::span<const Pick> picks, double period) {
  constexpr int perPeriod = 32, half = 3 * perPeriod / 2;
  std::vector<float> wavelet(2 * half + 1);
  for (const Pick& pick : picks) {
    const auto trace = section.trace(section.nearestTrace(pick.x));
    for (int i = -half; i <= half; ++i) {
      const double taper = 1 - std::pow(static_cast<double>(i) / half, 4);
      wavelet[half + i] += taper * interpolate(trace, section.vertical().position(pick.t0 + i * period / perPeriod));
    }
  }
  // The phase turns quickly and the envelope's top is flat, so its centroid is a steadier place to read it.
  const std::vector<float> quadrature = hilbert(wavelet);
  double moment = 0, mass = 0;
  for (int i = half - 3 * perPeriod / 4; i <= half + 3 * perPeriod / 4; ++i) {
    const double weight = std::pow(static_cast<double>(std::hypot(wavelet[i], quadrature[i])), 6);
    moment += weight * i;
    mass += weight;
  }
  if (!(mass > 0)) return 0;
  return degrees(std::atan2(interpolate(quadrature, moment / mass), interpolate(wavelet, moment / mass)));
}

}  // namespace nipwave
