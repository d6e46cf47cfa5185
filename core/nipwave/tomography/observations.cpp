#include "nipwave/tomography/observations.hpp"

#include "nipwave/tomography/nip_picks.hpp"

namespace nipwave::tomography {
namespace {

/// A pick's noise is this share of the misalignment, and at least so many periods.
constexpr double shareOfMisalignment = 0.35;
constexpr double leastPeriods = 0.007;

/// In units of the facet's depth, which then enters every offset's equation alike.
Equation equationOf(Reflection reflection, double delay, double deviation) {
  const double perTime = 1 / reflection.timePerDepth;
  for (Term& term : reflection.derivatives) term.factor *= static_cast<float>(perTime);
  return {std::move(reflection.derivatives), delay * perTime, deviation * perTime};
}

double crsTime(const Pick& pick, double v0, const Reflection& reflection) {
  const double m = reflection.midpoint - pick.x, h = reflection.offset / 2;
  const double linear = pick.t0 + 2 * std::sin(radians(pick.beta)) / v0 * m;
  const double q = 2 * pick.t0 * std::pow(std::cos(radians(pick.beta)), 2) / v0;
  const double kN = std::isnan(pick.kN) ? 0 : std::clamp(pick.kN, -pick.kNip, pick.kNip);
  return std::sqrt(std::max(linear * linear + q * (kN * m * m + pick.kNip * h * h), 0.0));
}

/// Nothing in a gap of the samples, or far past their ends.
std::optional<MoveoutSample> sampleAt(std::span<const MoveoutSample> samples, double offset) {
  const auto after =
      std::ranges::lower_bound(samples.begin() + 1, samples.end() - 1, offset, {}, &MoveoutSample::offset);
  const MoveoutSample &a = after[-1], &b = *after;
  const double usualStep = (samples.back().offset - samples.front().offset) / static_cast<double>(samples.size() - 1);
  if (std::min(std::abs(offset - a.offset), std::abs(offset - b.offset)) > 0.7 * usualStep) return std::nullopt;
  const auto share = static_cast<float>((offset - a.offset) / (b.offset - a.offset));
  return MoveoutSample{static_cast<float>(offset), std::lerp(a.shift, b.shift, share), std::min(a.quality, b.quality)};
}

bool withinGrid(const VelocityModel& model, Point point) {
  return model.grid->x.range().contains(point.x) && model.grid->z.range().contains(point.z);
}

EquationGroup usable(EquationGroup group) {
  constexpr size_t fewestOffsets = 3;
  if (group.equations.size() < fewestOffsets) return {};
  return group;
}

}  // namespace

std::vector<EquationGroup> nipEquations(const ReflectionTracer& tracer, std::span<const Pick> picks, double v0,
                                        double period) {
  constexpr int offsetsPerPick = 4;
  constexpr double nipNoise = 0.15;  // in periods
  return tracer.groups(static_cast<int>(picks.size()), [&](int index, TermSum& sum) -> EquationGroup {
    const Pick& pick = picks[index];
    const auto facet = pick.enabled ? tracer.migrated(pick, v0) : std::nullopt;
    if (!facet || !withinGrid(tracer.model(), facet->position)) return {};
    const double spread = std::isnan(pick.spread) ? pick.t0 * nmoVelocity(pick, v0) / 2 : pick.spread;
    const double deviation =
        nipNoise * period / std::sqrt(std::isnan(pick.coherence) ? 1 : std::max(pick.coherence, 0.01));
    EquationGroup group{.floating = true, .place = facet->position};
    for (Reflection& reflection : tracer.fan(*facet, {0.15 * spread, 0.85 * spread}, offsetsPerPick, sum, pick.z)) {
      const double delay = crsTime(pick, v0, reflection) - reflection.time;
      group.equations.push_back(equationOf(std::move(reflection), delay, deviation));
    }
    return usable(std::move(group));
  });
}

MoveoutNoise::MoveoutNoise(const ResidualMoveout& moveout, Point cell)
    : moveout_(moveout),
      reach_{2.5 * cell.x, 6 * cell.z},
      usual_(std::fmax(shareOfMisalignment * moveout.misalignment(), leastPeriods * moveout.period)) {}

double MoveoutNoise::at(Point place) const {
  const std::vector<MoveoutPick>& picks = moveout_.picks;
  // A geometric mean, which starts from the line's so that a lone pick does not set its own noise.
  double count = 2, logs = count * std::log(usual_ / shareOfMisalignment);
  for (const MoveoutPick& other : std::span(std::ranges::lower_bound(picks, place.x - reach_.x, {}, &MoveoutPick::x),
                                            std::ranges::upper_bound(picks, place.x + reach_.x, {}, &MoveoutPick::x))) {
    if (std::abs(other.z - place.z) > reach_.z) continue;
    logs += std::log(std::max(other.misalignment, 1e-4 * moveout_.period));
    ++count;
  }
  // The rays take an event for a plane, which it is not where dips cross.
  constexpr double toleratedDisorder = 0.2;
  const double disorder = 1 - moveout_.dips.at(place).linearity;
  return std::max(usual_, shareOfMisalignment * std::exp(logs / count)) * std::hypot(1, disorder / toleratedDisorder);
}

std::vector<EquationGroup> moveoutEquations(const ReflectionTracer& tracer, std::span<const MoveoutPick> picks,
                                            const std::function<double(Point)>& noiseAt) {
  return tracer.groups(static_cast<int>(picks.size()), [&](int index, TermSum& sum) -> EquationGroup {
    const MoveoutPick& pick = picks[index];
    if (!withinGrid(tracer.model(), {pick.x, pick.z})) return {};
    const Interval offsets{pick.samples.front().offset, pick.samples.back().offset};
    const int count = std::clamp(static_cast<int>(pick.samples.size() + 1) / 2, 4, 12);
    const double noise = noiseAt({pick.x, pick.z});
    const double depthPerTime = tracer.model().velocityAt(pick.x, pick.z) / 2;
    EquationGroup group{.floating = true, .place = {pick.x, pick.z}};
    for (Reflection& reflection : tracer.fan({{pick.x, pick.z}, pick.slope}, offsets, count, sum)) {
      const auto sample = sampleAt(pick.samples, reflection.offset);
      if (!sample) continue;
      // The variance of a phase grows with the share of noise, from what a clean pick has by interference alone.
      constexpr double cleanShare = 0.05;
      const double noiseShare = 1 / (sample->quality * sample->quality) - 1;
      const double delay = sample->shift * depthPerTime * reflection.timePerDepth;
      group.equations.push_back(
          equationOf(std::move(reflection), delay, noise * std::sqrt(1 + noiseShare / cleanShare)));
    }
    return usable(std::move(group));
  });
}

void excludePicks(std::vector<MoveoutPick>& picks, std::span<const Polygon> outlines, const ReflectionTracer& tracer) {
  if (outlines.empty()) return;
  std::erase_if(picks, [&](const MoveoutPick& pick) {
    const auto place = tracer.onStack({{pick.x, pick.z}, pick.slope});
    return place && std::ranges::any_of(outlines, [&](const Polygon& outline) { return contains(outline, *place); });
  });
}

std::vector<MoveoutPick> takeCorrections(std::vector<MoveoutPick>& picks,
                                         std::span<const MoveoutCorrection> corrections, const VelocityModel& model,
                                         const ImageDips& dips, Point cell) {
  for (const MoveoutCorrection& correction : corrections) {
    std::erase_if(picks, [&](const MoveoutPick& pick) {
      return std::abs(pick.x - correction.position.x) < 2 * cell.x &&
             std::abs(pick.z - correction.position.z) < 2 * cell.z;
    });
  }
  std::vector<MoveoutPick> drawn;
  for (const auto& [position, offset, shift] : corrections) {
    constexpr int samples = 16;
    MoveoutPick pick{.z = position.z, .slope = dips.at(position).slope, .semblance = 1};
    const double delay = 2 * shift / model.velocityAt(position.x, position.z);
    for (int i = 1; i <= samples; ++i) {
      const double share = 1.0 * i / samples;
      pick.samples.push_back({static_cast<float>(share * offset), static_cast<float>(share * share * delay), 1});
    }
    for (int aside = -2; aside <= 2; ++aside) {
      pick.x = position.x + aside * cell.x;
      drawn.push_back(pick);
    }
  }
  return drawn;
}

}  // namespace nipwave::tomography
