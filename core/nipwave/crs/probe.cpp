#include "nipwave/crs/probe.hpp"

#include <numeric>

#include "nipwave/base/statistics.hpp"
#include "nipwave/crs/aperture.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave::crs {
namespace {

/// At most `count` CMPs, spread evenly over those that have at least `fold` traces.
std::vector<int> spreadCmps(const Survey& survey, int count, int fold) {
  std::vector<int> eligible;
  for (int cmp = 0; cmp < survey.cmpCount(); ++cmp) {
    if (std::ssize(survey.cmpTraces(cmp)) >= fold) eligible.push_back(cmp);
  }
  std::vector<int> chosen(std::min<size_t>(count, eligible.size()));
  for (size_t i = 0; i < chosen.size(); ++i) chosen[i] = eligible[(2 * i + 1) * eligible.size() / (2 * chosen.size())];
  return chosen;
}

/// The velocity at the strongest point of the first event whose semblance noise could not reach.
std::optional<double> firstClearVelocity(const Plan& plan, const Gather& gather) {
  Aperture aperture(plan, gather);
  double strongest = 0;
  double lastTime = Interval::infinity;
  std::optional<double> velocity;
  for (int sample = plan.searched.begin; sample < plan.searched.end; sample += std::max(1, plan.blend)) {
    const double t0 = plan.time.at(sample);
    if (t0 > lastTime) break;
    if (t0 < 3 * plan.period) continue;
    for (const double c : plan.moveoutGrid({t0, t0}, plan.period / 8)) {
      const Measure measure = aperture.measure({t0, 0, 0, c});
      const double h = plan.liveHalfOffset(t0, c);
      const bool resolvable = std::sqrt(t0 * t0 + c * h * h) - t0 > plan.period;
      if (!resolvable || measure.semblance < 0.35 || measure.semblance * measure.fold < 4.5) continue;
      lastTime = std::min(lastTime, t0 + 3 * plan.period);
      if (const double strength = measure.power * measure.semblance; strength > strongest) {
        strongest = strength;
        velocity = 2 / std::sqrt(c);
      }
    }
  }
  return velocity;
}

}  // namespace

float normalisingGain(const Survey& survey) {
  std::vector<double> levels;
  std::vector<float> samples(survey.time().count());
  for (int count = 32; levels.empty() && count < 256 * survey.cmpCount(); count *= 8) {
    for (const int cmp : spreadCmps(survey, count, 1)) {
      const auto traces = survey.cmpTraces(cmp);
      survey.read(traces[traces.size() / 2], samples);
      double energy = 0;
      for (const double value : samples) energy += value * value;
      if (energy > 0) levels.push_back(std::sqrt(energy / survey.time().count()));
    }
  }
  return levels.empty() ? 1 : std::ldexp(1.0F, std::clamp(-std::ilogb(median(levels)), -120, 120));
}

std::optional<double> signalFrequency(const Survey& survey) {
  const AmplitudeSpectrum spectrum = amplitudeSpectrum(survey);
  const int width = std::max(1, spectrum.frequency.count() / 48);
  std::vector<double> bands;
  for (int first = 1; first + width < spectrum.frequency.count(); first += width) {
    const auto band = std::span(spectrum.amplitude).subspan(first, width);
    bands.push_back(std::inner_product(band.begin(), band.end(), band.begin(), 0.0));
  }
  if (bands.empty()) return std::nullopt;

  const double scatter = 1 / std::sqrt(width * std::min(survey.traceCount(), 256));
  const double floor = quantile(bands, 0.25);
  if (std::ranges::max(bands) <= floor * (1 + 6 * scatter)) return std::nullopt;
  // Weighting by amplitude, not power, keeps a narrow peak of ground roll from deciding alone.
  double moment = 0;
  double total = 0;
  const double threshold = std::max(floor * (1 + 4 * scatter), floor + (std::ranges::max(bands) - floor) / 10);
  for (int i = 0; i < std::ssize(bands); ++i) {
    const double excess = std::sqrt(std::max(0.0, bands[i] - threshold));
    moment += excess * spectrum.frequency.at(0.5 + (i + 0.5) * width);
    total += excess;
  }
  return moment / total;
}

std::optional<double> shallowVelocity(const Survey& survey, const CrsOptions& options) {
  const Plan plan(options, survey);
  const std::vector<int> cmps = spreadCmps(survey, 9, (2 * survey.maxFold() + 2) / 3);
  std::vector<double> velocities;
  for (const int cmp : cmps) {
    if (const auto velocity = firstClearVelocity(plan, Gather(survey, cmp, plan))) velocities.push_back(*velocity);
  }
  // Dip and depth only raise the NMO velocity, so the lowest value that others confirm is the best.
  std::ranges::sort(velocities);
  const size_t quorum = (cmps.size() + 2) / 3;
  for (size_t i = 0; quorum > 0 && i + quorum <= velocities.size(); ++i) {
    if (velocities[i + quorum - 1] <= 1.08 * velocities[i]) return velocities[i + quorum / 2];
  }
  return std::nullopt;
}

}  // namespace nipwave::crs
