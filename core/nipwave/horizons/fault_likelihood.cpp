#include "nipwave/horizons/fault_likelihood.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/seismic/trace_attributes.hpp"

namespace nipwave {
namespace {

/// Of a trial fault, in periods to either side of its middle.
constexpr double trialReach = 2.5;
constexpr double longTrialReach = 9;
/// How many traces to its side a fault is no longer felt.
constexpr int aside = 20;
/// In metres for a second of two-way time: a fault that dips 45 degrees in rock of 4000 m/s.
constexpr double greatestLean = 2000;

int periodInSamples(const Section& section) {
  return std::max(static_cast<int>(std::round(1 / (dominantFrequency(section) * section.vertical().step()))), 2);
}

/// Each sample over the mean of `total` about it in time, so that one bright reflector does not outvote the rest.
void equaliseEvents(SideBySide& sides, int period) {
  double level = 0;
  for (const float value : sides.total.values()) level += value / static_cast<double>(sides.total.values().size());
  parallelFor(sides.total.traceCount(), [&](int trace) {
    const auto agreeing = sides.agreeing.trace(trace), total = sides.total.trace(trace);
    const int count = static_cast<int>(total.size());
    std::vector<double> sums(count + 1);
    for (int i = 0; i < count; ++i) sums[i + 1] = sums[i] + total[i];
    for (int i = 0; i < count; ++i) {
      const int begin = std::max(i - period, 0), end = std::min(i + period + 1, count);
      // Silence and faint noise count as agreeing.
      const double floor = 0.02 * level + 1e-30, local = (sums[end] - sums[begin]) / (end - begin) + floor;
      agreeing[i] = static_cast<float>((agreeing[i] + floor) / local);
      total[i] = static_cast<float>((total[i] + floor) / local);
    }
  });
}

/// At each sample, the greatest disagreement along a straight trial fault through it, of `reach` samples to either
/// side.
FaultLikelihood scanLeans(const SideBySide& sides, double reachInSamples, Progress progress) {
  const Section& grid = sides.total;
  const int reach = static_cast<int>(reachInSamples), count = grid.sampleCount();
  // Neighbouring trials differ by a trace or so at their ends.
  const double most = greatestLean / metresPer(grid.unit()) * grid.vertical().step() / grid.spacing();
  const int trials = std::clamp(static_cast<int>(std::ceil(most * reach / 1.5)), 1, 12);
  const int stride = std::max(reach / 24, 1);
  FaultLikelihood faults{grid.blank(), grid.blank()};
  const auto scan = [&](int trace) {
    for (int trial = -trials; trial <= trials; ++trial) {
      const double lean = most * trial / trials;
      std::vector<float> agreeing(count), total(count);
      for (int k = -reach; k <= reach; k += stride) {
        const int other = std::clamp(trace + static_cast<int>(std::lround(k * lean)), 0, grid.traceCount() - 1);
        const auto agreeingThere = sides.agreeing.trace(other), totalThere = sides.total.trace(other);
        for (int i = std::max(-k, 0); i < std::min(count - k, count); ++i) {
          agreeing[i] += agreeingThere[i + k];
          total[i] += totalThere[i + k];
        }
      }
      for (int i = 0; i < count; ++i) {
        const float likelihood = std::min(1 - agreeing[i] / total[i], 1.0F);
        if (!(likelihood > faults.likelihood(trace, i))) continue;
        faults.likelihood(trace, i) = likelihood;
        faults.lean(trace, i) = static_cast<float>(lean);
      }
    }
  };
  parallelFor(grid.traceCount(), scan, progress);
  return faults;
}

/// Noise lowers the semblance everywhere, but a fault only along itself.
Section aboveNeighbours(const Section& whole) {
  Section excess = whole.blank();
  for (int trace = aside; trace + aside < whole.traceCount(); ++trace) {
    for (int i = 0; i < whole.sampleCount(); ++i)
      excess(trace, i) = std::max(whole(trace, i) - std::max(whole(trace - aside, i), whole(trace + aside, i)), 0.0F);
  }
  return excess;
}

/// Beds also end at a mute and at the ends of the line, where one side is far weaker than is usual at that time.
void clearEdgesOfData(Section& breaks, const Section& section, int period) {
  const int traces = section.traceCount();
  for (int first = 0; first < section.sampleCount(); first += period) {
    const int begin = std::max(first - period, 0), end = std::min(first + 2 * period, section.sampleCount());
    std::vector<double> energies(traces);
    for (int trace = 0; trace < traces; ++trace) {
      for (int i = begin; i < end; ++i) energies[trace] += section(trace, i) * section(trace, i);
    }
    const double least = 0.02 * median(energies);
    for (int trace = 0; trace < traces; ++trace) {
      if (energies[trace] > least && trace > aside / 2 && trace + aside / 2 < traces) continue;
      for (int near = std::max(trace - aside, 0); near < std::min(trace + aside + 1, traces); ++near)
        std::ranges::fill(breaks.trace(near).subspan(first, std::min(period, section.sampleCount() - first)), 0.0F);
    }
  }
}

struct RidgePoint {
  int trace = 0;
  int sample = 0;
  float likelihood = 0;
};

/// Follows ridges of the likelihood up and down, and remembers where it has been.
class RidgeTracer {
 public:
  RidgeTracer(FaultLikelihood faults, int period, double least)
      : faults_(std::move(faults)), period_(period), least_(least), taken_(faults_.likelihood.values().size()) {}

  /// The highest first.
  [[nodiscard]] std::vector<RidgePoint> peaks() const {
    const Section& likelihood = faults_.likelihood;
    std::vector<RidgePoint> found;
    for (int sample = 0; sample < likelihood.sampleCount(); sample += period_) {
      for (int trace = 1; trace + 1 < likelihood.traceCount(); ++trace) {
        const float value = likelihood(trace, sample);
        if (value >= least_ && value > likelihood(trace - 1, sample) && value >= likelihood(trace + 1, sample))
          found.push_back({trace, sample, value});
      }
    }
    std::ranges::stable_sort(found, std::greater(), &RidgePoint::likelihood);
    return found;
  }

  /// From the top down, with a point for each period. Nothing from a point that is taken.
  [[nodiscard]] std::vector<Point> ridgeThrough(const RidgePoint& peak) const {
    if (taken(peak)) return {};
    std::vector<RidgePoint> ridge = follow(peak, -1);
    std::ranges::reverse(ridge);
    const std::vector<RidgePoint> down = follow(peak, 1);
    ridge.insert(ridge.end(), down.begin() + 1, down.end());
    std::vector<Point> points;
    points.reserve(ridge.size());
    for (const auto& [trace, sample, value] : ridge)
      points.push_back({faults_.likelihood.x(trace), faults_.likelihood.vertical().at(sample)});
    return points;
  }

  /// No other fault is sought beside this one, where its own blur lies.
  void take(const Fault& fault) {
    constexpr int blur = 14;
    const Section& grid = faults_.likelihood;
    for (int sample = 0; sample < grid.sampleCount(); ++sample) {
      const auto x = fault.xAt(grid.vertical().at(sample));
      if (!x) continue;
      const int middle = grid.nearestTrace(*x);
      for (int trace = std::max(middle - blur, 0); trace <= std::min(middle + blur, grid.traceCount() - 1); ++trace) {
        taken_[index({trace, sample})] = true;
      }
    }
  }

 private:
  [[nodiscard]] size_t index(const RidgePoint& point) const {
    return static_cast<size_t>(point.trace) * faults_.likelihood.sampleCount() + point.sample;
  }
  [[nodiscard]] bool taken(const RidgePoint& point) const { return taken_[index(point)]; }

  [[nodiscard]] std::vector<RidgePoint> follow(const RidgePoint& peak, int direction) const {
    constexpr int sway = 2;
    const Section& likelihood = faults_.likelihood;
    std::vector<RidgePoint> ridge{peak};
    double lean = faults_.lean(peak.trace, peak.sample);
    for (;;) {
      const RidgePoint last = ridge.back();
      const int sample = last.sample + direction * period_;
      const int expected = last.trace + static_cast<int>(std::round(direction * period_ * lean));
      if (sample < 0 || sample >= likelihood.sampleCount() || expected < sway ||
          expected + sway >= likelihood.traceCount())
        break;
      RidgePoint best;
      for (int trace = expected - sway; trace <= expected + sway; ++trace) {
        if (likelihood(trace, sample) > best.likelihood) best = {trace, sample, likelihood(trace, sample)};
      }
      // At a fault's end, half of the trial lies beyond it.
      if (best.likelihood < 0.5 * peak.likelihood || taken(best)) break;
      lean = std::lerp(lean, static_cast<double>(best.trace - last.trace) / (direction * period_), 0.3);
      ridge.push_back(best);
    }
    return ridge;
  }

  FaultLikelihood faults_;
  int period_;
  double least_;
  std::vector<bool> taken_;
};

/// With as few points as are easy to move by mouse: each stands for the mean of three.
std::vector<Point> stickAlong(const std::vector<Point>& ridge) {
  std::vector<Point> stick{ridge.front()};
  for (size_t i = 3; i + 2 < ridge.size(); i += 3) stick.push_back(1.0 / 3 * (ridge[i - 1] + ridge[i] + ridge[i + 1]));
  stick.push_back(ridge.back());
  return stick;
}

}  // namespace

Parameters parametersOf(FaultOptions& options) {
  constexpr bool advanced = true;
  return {{"min-likelihood", &options.minLikelihood, phrase("Least likelihood"),
           phrase("The fault likelihood that a proposed fault must reach somewhere."), Quantity::None,
           Interval{0.01, 1}, advanced},
          {"min-fault-length", &options.minLength, phrase("Shortest fault"),
           phrase("How many periods of the wavelet a proposed fault must span."), Quantity::None, Interval{1, 1000},
           advanced},
          {"most-faults", &options.most, phrase("Most faults"), phrase("How many faults are proposed at most."),
           Quantity::None, Interval{1, 1000}, advanced}};
}

FaultLikelihood faultLikelihood(const Section& section, Progress progress) {
  if (section.domain() != Domain::Time) throw Error(phrase("The section is in depth. Faults are sought in time."));
  const int period = periodInSamples(section);
  SideBySide sides = compareSides(section, progress.part(0, 0.3));
  equaliseEvents(sides, period);
  Section breaks = aboveNeighbours(scanLeans(sides, trialReach * period, progress.part(0.3, 0.7)).likelihood);
  clearEdgesOfData(breaks, section, period);

  // A patch of disturbed beds is short, and fades in the mean along a longer trial.
  constexpr float plainBreak = 0.4;
  std::ranges::transform(breaks.values(), sides.agreeing.values().begin(),
                         [](float value) { return 1 - std::min(value / plainBreak, 1.0F); });
  std::ranges::fill(sides.total.values(), 1.0F);
  FaultLikelihood faults = scanLeans(sides, longTrialReach * period, progress.part(0.7, 1));
  const auto values = faults.likelihood.values();
  const auto background = static_cast<float>(median({values.begin(), values.end()}));
  for (float& value : values) value = std::max(value - background, 0.0F);
  return faults;
}

std::vector<Fault> proposeFaults(const Section& section, std::span<const Fault> known, const FaultOptions& options,
                                 Progress progress) {
  RidgeTracer tracer(faultLikelihood(section, progress), periodInSamples(section), options.minLikelihood);
  for (const Fault& fault : known) tracer.take(fault);
  std::vector<Fault> found;
  for (const RidgePoint& peak : tracer.peaks()) {
    const std::vector<Point> ridge = tracer.ridgeThrough(peak);
    if (static_cast<double>(ridge.size()) < options.minLength + 1) continue;
    tracer.take(found.emplace_back(Fault{.points = stickAlong(ridge)}));
    if (std::ssize(found) == options.most) break;
  }
  std::ranges::sort(found, {}, [](const Fault& fault) { return fault.points.front().x; });
  std::vector<Fault> named(known.begin(), known.end());
  for (Fault& fault : found) {
    fault.name = nextFaultName(named);
    named.push_back({fault.name});
  }
  return found;
}

}  // namespace nipwave
