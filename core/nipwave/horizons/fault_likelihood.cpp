#include "nipwave/horizons/fault_likelihood.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/seismic/trace_attributes.hpp"

namespace nipwave {
namespace {

/// Of a trial fault, in periods to either side of its middle.
constexpr double trialReach = 2.5;
/// In metres for a second of two-way time: a fault that dips 45 degrees in rock of 3000 m/s.
constexpr double greatestLean = 1500;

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
      // Once found, a fault is followed through weaker stretches.
      if (best.likelihood < 0.5 * least_ || taken(best)) break;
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

  // Neighbouring trials differ by a trace or so at their ends.
  const int reach = static_cast<int>(trialReach * period);
  const double most = greatestLean / metresPer(section.unit()) * section.vertical().step() / section.spacing();
  const int trials = std::clamp(static_cast<int>(std::ceil(most * reach / 1.5)), 1, 12);
  const int count = section.sampleCount();
  FaultLikelihood faults{section.blank(), section.blank()};
  const auto scan = [&](int trace) {
    for (int trial = -trials; trial <= trials; ++trial) {
      const double lean = most * trial / trials;
      std::vector<float> agreeing(count), total(count);
      for (int k = -reach; k <= reach; ++k) {
        const int other = std::clamp(trace + static_cast<int>(std::lround(k * lean)), 0, section.traceCount() - 1);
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
  parallelFor(section.traceCount(), scan, progress.part(0.3, 1));
  // Noise lowers the semblance everywhere, but a fault only along itself.
  const Section whole = faults.likelihood;
  constexpr int aside = 20;
  parallelFor(section.traceCount(), [&](int trace) {
    // Near an end of the section, a second trace on the inner side stands in for the missing one.
    const auto beside = [&](int step) {
      const bool inside = trace + step >= aside / 2 && trace + step < section.traceCount() - aside / 2;
      return whole.trace(std::clamp(inside ? trace + step : trace - 3 * step / 2, 0, section.traceCount() - 1));
    };
    const auto left = beside(-aside), right = beside(aside);
    for (int i = 0; i < count; ++i)
      faults.likelihood(trace, i) = std::max(whole(trace, i) - std::max(left[i], right[i]), 0.0F);
  });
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
