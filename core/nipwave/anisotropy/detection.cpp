#include "nipwave/anisotropy/detection.hpp"

#include "nipwave/anisotropy/scan.hpp"
#include "nipwave/seismic/spectrum.hpp"

namespace nipwave::vti {
namespace {

// Of FineGather::evidence. The best curve that a whole gather of noise offers has about 12.
constexpr double evidenceUnaided = 20;
constexpr double evidenceNearPick = 11;
/// Worth measuring: the grid misses a curve by up to a sixth of a period.
constexpr double evidenceOnGrid = 12;

/// Refractions and the tails of other events fit a curve at far offsets alone.
constexpr double leastNearShare = 0.25;

/// The search for reflections, strongest first, in a gather from which those already found are erased.
class Pursuit {
 public:
  Pursuit(FineGather gather, const EtaOptions& options) : rest_(std::move(gather)), options_(options) {}

  /// Returns whether it found any.
  bool scan(Progress progress) {
    std::vector<Trial> trials = bestTrials(rest_, options_, progress);
    std::ranges::stable_sort(trials, std::greater(), [](const Trial& trial) { return trial.sums.stacked; });
    const size_t before = found_.size();
    for (const Trial& trial : trials) {
      progress.checkpoint();
      if (rest_.evidence(trial.sums) > evidenceOnGrid && evidenceOf({trial.moveout}) > evidenceOnGrid) consider(trial);
    }
    return found_.size() > before;
  }

  [[nodiscard]] const std::vector<Reflection>& found() const { return found_; }

 private:
  /// The side lobes of the reflections found so far count as noise, however coherent they are.
  [[nodiscard]] double evidenceOf(const Track& track) const {
    const std::vector<double> times = rest_.timesOf(track, options_.maxRatio);
    Coherence sums = rest_.coherence(times);
    for (size_t k = 0; k < found_.size(); ++k) {
      for (size_t i = 0; i < std::min(times.size(), courses_[k].size()); ++i) {
        const double periods = std::max(std::abs(times[i] - courses_[k][i]) / rest_.period(), 1.0);
        sums.total += found_[k].sums.power() * std::pow(0.6 / (periods * periods), 2);
      }
    }
    // With many traces even a faint likeness is significant, so the lobes must also not outweigh what is there.
    return sums.total > 2 * rest_.coherence(times).total ? 0 : rest_.evidence(sums);
  }

  void consider(const Trial& trial) {
    auto reflection = measureReflection(rest_, {trial.moveout}, options_.maxRatio, rest_.around(trial.moveout.t0, 1.5));
    if (!reflection || reflection->nearShare < leastNearShare) return;
    const Moveout& moveout = reflection->track.moveout;
    if (!Interval{*options_.vMin, *options_.vMax}.contains(moveout.vNmo)) return;
    if (evidenceOf(reflection->track) < evidenceUnaided) return;
    courses_.push_back(rest_.timesOf(reflection->track, Interval::infinity));
    rest_.blank(courses_.back(), reflection->extent);
    found_.push_back(std::move(*reflection));
  }

  FineGather rest_;
  const EtaOptions& options_;
  std::vector<Reflection> found_;
  std::vector<std::vector<double>> courses_;  ///< each one's time on every trace
};

/// The mean of the traces along a track, tapered to zero two and a half periods away.
Section stackedWavelet(const Section& traces, std::span<const double> times, double period) {
  const Sampling& time = traces.vertical();
  const int reach = static_cast<int>(std::ceil(2.5 * period / time.step()));
  Section wavelet(Sampling(1, 1), Sampling(16 * reach, time.step()), traces.unit());
  for (int trace = 0; trace < std::ssize(times); ++trace) {
    for (int i = -reach; i <= reach; ++i) {
      const float taper = std::min(1.0F, 2 - 2 * std::abs(static_cast<float>(i)) / static_cast<float>(reach));
      wavelet(0, reach + i) += taper * interpolate(traces.trace(trace), time.position(times[trace]) + i);
    }
  }
  return wavelet;
}

}  // namespace

std::vector<Reflection> findReflections(const FineGather& gather, const EtaOptions& options, Progress progress) {
  // A weak event may show only once a strong one that crosses it is gone.
  constexpr int rounds = 3;
  Pursuit pursuit(gather, options);
  for (int round = 0; round < rounds; ++round) {
    if (!pursuit.scan(progress.part(round / double{rounds}, (round + 1) / double{rounds}))) break;
  }
  std::vector<Reflection> found = pursuit.found();
  std::erase_if(found, [&](const Reflection& one) { return !options.time->contains(one.track.moveout.t0); });
  return found;
}

std::optional<Reflection> reflectionNear(const FineGather& gather, const EventPick& pick, const EtaOptions& options) {
  const double reach = std::isnan(pick.eta) ? 0.12 : 0.2;  // values that were set by eye may be further off
  const Interval velocities = std::isnan(pick.vNmo) ? Interval{*options.vMin, *options.vMax}
                                                    : Interval{(1 - reach) * pick.vNmo, (1 + reach) * pick.vNmo};
  const auto strength = [](const Reflection& one) { return one.sums.stacked * one.sums.gain(); };
  std::optional<Reflection> best;
  for (const double periods : {0.0, -0.5, 0.5}) {
    const double t0 = pick.t0 + periods * gather.period();
    if (t0 < gather.period()) continue;
    const Trial trial = bestTrialAt(gather, t0, velocities, options.maxRatio);
    if (trial.sums.count == 0) continue;
    auto found = measureReflection(gather, {trial.moveout}, options.maxRatio, gather.around(pick.t0, 0.8));
    if (!found || found->nearShare < leastNearShare || gather.evidence(found->sums) < evidenceNearPick) continue;
    // A stronger neighbour must not draw a pick off its own event.
    if (periods == 0 && gather.around(pick.t0, 0.2).contains(found->track.moveout.t0)) return found;
    if (!best || strength(*found) > strength(*best)) best = std::move(found);
  }
  return best;
}

bool looksCorrected(const FineGather& gather, const EtaOptions& options) {
  // Only where the fastest reflection would curve by a period can flat be told from fast.
  const MoveoutTable hyperbola(MoveoutLaw::Hyperbolic, 0);
  const double lag = gather.offsets().back() / *options.vMax;
  const Interval times{std::max(gather.times().low, gather.period()),
                       std::min(gather.times().high, lag * lag / (2 * gather.period()))};
  if (times.empty()) return false;
  const Sampling grid = Sampling::covering(times, gather.period() / 2);
  double flat = 0;
  double curved = 0;
  for (int i = 0; i < grid.count(); ++i) {
    const Coherence level = gather.coherence(hyperbola, grid.at(i), Interval::infinity, gather.traceCount());
    if (gather.evidence(level) > evidenceUnaided) flat += level.stacked;
  }
  if (flat == 0) return false;
  for (const Trial& trial : bestTrials(gather, options, {})) {
    if (gather.evidence(trial.sums) > evidenceOnGrid && times.contains(trial.moveout.t0)) curved += trial.sums.stacked;
  }
  return flat > curved;
}

double reflectionFrequency(const Gather& gather, const EtaOptions& options) {
  const Sampling& time = gather.traces.vertical();
  const Interval possible{std::min(4 / time.range().length(), 0.3 / time.step()), 0.3 / time.step()};
  const double apparent = possible.clamp(dominantFrequency(gather.traces));
  // White noise alone would suggest half of Nyquist, and a needlessly fine scan.
  const double coarse = std::min(apparent, 75 / time.range().length());
  const FineGather fine(gather, coarse);
  const std::vector<Trial> trials = bestTrials(fine, options, {});
  const auto clearest =
      std::ranges::max_element(trials, {}, [](const Trial& trial) { return trial.sums.stacked * trial.sums.gain(); });
  if (clearest != trials.end() && clearest->sums.count > 0) {
    const auto reflection =
        measureReflection(fine, {clearest->moveout}, options.maxRatio, fine.around(clearest->moveout.t0, 1.5));
    if (reflection && fine.evidence(reflection->sums) > evidenceOnGrid) {
      const std::vector<double> times = fine.timesOf(reflection->track, options.maxRatio);
      return possible.clamp(dominantFrequency(stackedWavelet(gather.traces, times, fine.period())));
    }
  }
  return std::min(apparent, 1.5 * coarse);
}

}  // namespace nipwave::vti
