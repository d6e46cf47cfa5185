#include "nipwave/horizons/follower.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/horizons/attributes.hpp"
#include "nipwave/horizons/slips.hpp"
#include "nipwave/horizons/waveform.hpp"

// The follower steps from trace to trace, predicting each time from beta or from the dip so far. Where the waveform is
// disturbed, by a gap or by another event, it also leaps: it carries the undisturbed trend on, and looks for the place
// where the event's own waveform is back on that trend. Stepping alone would leave a crossing on the wrong event.
// Beyond a fault there is nothing on the trend, and it stops.
namespace nipwave {
namespace {

constexpr int longestCrossing = 60;  ///< in traces
constexpr int landingTraces = 3;     ///< how many in a row must confirm a leap

/// What the event has looked like so far.
struct Likeness {
  Waveform waveform;
  double misfit = 0;  ///< the usual one, which measures the noise
  double amplitude = 0;
  double coherence = absent;
  int count = 1;
};

struct Hit {
  Pick pick;
  Waveform waveform;
  double misfit = 0;
};

/// One walk away from the seed.
struct Walk {
  int direction = 1;
  int trace = 0;
  double slope = 0;
  double missed = 0;  ///< traces bridged of late; noise can be followed only by gap after gap
  Likeness likeness;
  std::vector<Pick> picks;
};

class Follower {
 public:
  Follower(const Tracker& tracker, Phase phase)
      : tracker_(tracker),
        stack_(tracker.line().stack),
        options_(tracker.options()),
        reader_(tracker.attributes()),
        phase_(phase),
        period_(tracker.period()) {}

  Branch follow(int trace, double time) {
    Walk start = begin(trace, time);
    if (start.likeness.amplitude == 0) return {};
    Branch branch, onwards;
    parallelFor(2, [&](int side) {
      Walk walk = start;
      walk.direction = side == 0 ? -1 : 1;
      (side == 0 ? branch : onwards) = run(std::move(walk));
    });
    std::ranges::reverse(branch);
    branch.insert(branch.end(), onwards.begin() + 1, onwards.end());
    return branch;
  }

 private:
  [[nodiscard]] bool holds(int trace) const { return trace >= 0 && trace < stack_.traceCount(); }

  Walk begin(int trace, double time) {
    Walk walk{
        .trace = trace, .slope = scannedSlope(stack_, trace, time, period_, 3), .picks = {reader_.pickAt(trace, time)}};
    // Another program's beta may have another sign or v0; then it is carried along but does not steer.
    const double stated = reader_.slopeOf(walk.picks[0]);
    steered_ = !std::isnan(stated) && slantSemblance(stack_, trace, time, stated, period_, 3) >
                                          0.7 * slantSemblance(stack_, trace, time, walk.slope, period_, 3);
    if (steered_) walk.slope = stated;

    std::vector<Waveform> near;
    for (int i = std::max(trace - 2, 0); i <= trace + 2 && holds(i); ++i)
      near.emplace_back(stack_, i, time + walk.slope * (stack_.x(i) - stack_.x(trace)), period_);
    Likeness& likeness = walk.likeness;
    for (size_t i = 0; i < near.size(); ++i) likeness.waveform.blend(near[i], 1.0 / (i + 1));
    for (const Waveform& one : near) likeness.misfit += one.misfit(likeness.waveform) / near.size();
    likeness.amplitude = std::sqrt(likeness.waveform.energy());
    likeness.coherence = walk.picks[0].coherence;
    return walk;
  }

  [[nodiscard]] Branch run(Walk walk) const {
    int nextLeap = walk.trace;  // a disturbance that could not be leapt is not tried again at every trace
    while (holds(walk.trace + walk.direction)) {
      const auto hit = step(walk);
      if (hit && clean(*hit, walk.likeness)) {
        accept(walk, *hit);
        continue;
      }
      if (!hit || (walk.trace - nextLeap) * walk.direction >= 0) {
        if (leap(walk, !hit)) continue;
        nextLeap = walk.trace + 4 * walk.direction;
      }
      if (!hit) break;
      accept(walk, *hit);
    }
    walk.picks.resize(picksBeforeFault(tracker_, walk.picks));
    return std::move(walk.picks);
  }

  /// Whether the pick's beta is that of an event with this dip, `distance` from where the dip was known.
  [[nodiscard]] bool onCourse(const Pick& pick, double slope, double distance) const {
    if (!steered_) return true;
    const double bend = std::isnan(pick.kN) ? 0 : degrees(std::abs(pick.kN * distance));
    return std::abs(pick.beta - reader_.angleAt(pick.x, slope)) <= options_.maxTurn + std::min(bend, options_.maxTurn);
  }

  /// The feature near a predicted time that is most like the event, if any is enough like it.
  [[nodiscard]] std::optional<Hit> probe(int trace, double time, double slope, double reach,
                                         const Likeness& likeness) const {
    std::optional<Hit> best;
    double bestScore = -1;
    for (const Feature& feature : featuresIn(stack_, trace, {time - reach, time + reach}, phase_)) {
      const Waveform waveform(stack_, trace, feature.time, period_);
      const double correlation = waveform.correlation(likeness.waveform);
      const double score = correlation - 0.2 * std::pow((feature.time - time) / reach, 2);
      if (correlation < options_.minCorrelation || score <= bestScore) continue;
      if (std::sqrt(waveform.energy()) < options_.minAmplitude / 100 * likeness.amplitude) continue;
      const Pick pick = reader_.pickAt(trace, feature.time, slope);
      if (pick.coherence < options_.minCoherence / 100 * likeness.coherence) continue;
      if (!onCourse(pick, slope, stack_.spacing())) continue;
      best = {pick, waveform, waveform.misfit(likeness.waveform)};
      bestScore = score;
    }
    return best;
  }

  [[nodiscard]] std::optional<Hit> step(const Walk& walk) const {
    const int trace = walk.trace + walk.direction;
    const Pick& last = walk.picks.back();
    auto hit = probe(trace, last.t0 + walk.slope * (stack_.x(trace) - last.x), walk.slope, period_ / 4, walk.likeness);
    if (!hit) return {};
    // An event changes gradually. A sudden change, beyond the noise, is a step onto something else.
    const double kept = hit->waveform.correlation(Waveform(stack_, walk.trace, last.t0, period_));
    return 1 - kept * kept > 0.3 + 6 * walk.likeness.misfit ? std::nullopt : hit;
  }

  static bool clean(const Hit& hit, const Likeness& likeness, double leniency = 1) {
    return hit.misfit < leniency * (0.06 + 3 * likeness.misfit);
  }

  void accept(Walk& walk, const Hit& hit) const {
    const Pick& last = walk.picks.back();
    const double chord = (hit.pick.t0 - last.t0) / (hit.pick.x - last.x);
    if (steered_)
      walk.slope = reader_.slopeOf(hit.pick);
    else if (std::isfinite(chord))
      walk.slope += 0.3 * (chord - walk.slope);
    walk.picks.push_back(hit.pick);
    walk.trace += walk.direction;
    walk.missed *= 0.93;

    // The waveform may change quickly, but the levels that end the event are long averages, or they would fade with it.
    Likeness& likeness = walk.likeness;
    const double slowly = 1.0 / std::min(++likeness.count, 60);
    likeness.waveform.blend(hit.waveform, 0.12);
    likeness.misfit += std::max(slowly, 0.05) * (std::min(hit.misfit, 0.03 + 3 * likeness.misfit) - likeness.misfit);
    likeness.amplitude += slowly * (std::sqrt(hit.waveform.energy()) - likeness.amplitude);
    likeness.coherence += slowly * (hit.pick.coherence - likeness.coherence);
  }

  /// The ways in which the event may go on: straight, or bending as it has.
  [[nodiscard]] std::vector<Trend> trends(const Walk& walk) const {
    const auto recent = [&](size_t count) { return std::span(walk.picks).last(std::min(count, walk.picks.size())); };
    const Trend tangent{walk.picks.back().x, walk.picks.back().t0, walk.slope};
    if (walk.picks.size() < 6) return {tangent};
    return {fitLine(recent(12)), fitParabola(recent(24)), tangent};
  }

  /// The hits on consecutive traces from `first` on, if all of them keep to the trend.
  [[nodiscard]] std::vector<Hit> landing(const Walk& walk, const Trend& trend, int first, double leniency) const {
    std::vector<Hit> hits;
    double shift = 0;
    for (int trace = first; holds(trace) && hits.size() < landingTraces; trace += walk.direction) {
      const double x = stack_.x(trace), reach = period_ / (hits.empty() ? 5 : 7);
      const auto hit = probe(trace, trend.at(x) + shift, trend.slopeAt(x), reach, walk.likeness);
      if (!hit || !clean(*hit, walk.likeness, leniency)) return {};
      if (hits.empty()) shift = hit->pick.t0 - trend.at(x);
      hits.push_back(*hit);
    }
    return hits;
  }

  /// After a short gap the waveform may have changed, and more so where beta vouches for the event.
  [[nodiscard]] double leniencyAfterGap(bool crossed) const {
    if (steered_) return 20;
    return crossed ? 1 : 4;
  }

  /// Looks past a disturbance: across a gap if the walk is `stuck`, and as far as a second event lies on the trend.
  bool leap(Walk& walk, bool stuck) const {
    const auto ways = trends(walk);
    const double energy = walk.likeness.waveform.energy();
    bool crossed = false;
    for (int skipped = 1; skipped <= std::max(longestCrossing, options_.maxGap); ++skipped) {
      const int passed = walk.trace + skipped * walk.direction, first = passed + walk.direction;
      if (!holds(first)) break;
      const double time = ways.front().at(stack_.x(passed));
      crossed |= Waveform(stack_, passed, time, period_).energy() > (1.6 + 3 * walk.likeness.misfit) * energy;
      const bool bridges = stuck && skipped <= options_.maxGap && walk.missed < 4;
      if (!crossed && !bridges) {
        if (skipped > longestCrossing / 2) break;
        continue;
      }
      const double leniency = bridges ? leniencyAfterGap(crossed) : 1;
      for (const Trend& trend : ways) {
        const auto hits = landing(walk, trend, first, leniency);
        if (hits.empty()) continue;
        if (crossed) fillCrossing(walk, trend, hits.front().pick, passed);
        if (stuck) walk.missed += 1 + std::min(skipped, 4);
        walk.trace = passed;
        for (const Hit& hit : hits) accept(walk, hit);
        if (!steered_) walk.slope = trend.slopeAt(walk.picks.back().x);
        return true;
      }
    }
    return false;
  }

  /// Interference shifts the peaks, so within a crossing the trend gives the times. Where the attributes are the other
  /// event's there is no pick.
  void fillCrossing(Walk& walk, const Trend& trend, const Pick& to, int lastTrace) const {
    const Pick from = walk.picks.back();
    for (int trace = walk.trace; trace != lastTrace;) {
      trace += walk.direction;
      const double x = stack_.x(trace), share = (x - from.x) / (to.x - from.x);
      const double time = trend.at(x) + std::lerp(from.t0 - trend.at(from.x), to.t0 - trend.at(to.x), share);
      const Pick pick = reader_.pickAt(trace, time, trend.slopeAt(x));
      if (onCourse(pick, trend.slopeAt(x), 0)) walk.picks.push_back(pick);
    }
  }

  const Tracker& tracker_;
  const Section& stack_;
  const TrackingOptions& options_;
  const AttributeReader& reader_;
  Phase phase_;
  double period_;
  bool steered_ = false;
};

}  // namespace

Branch followEvent(const Tracker& tracker, int trace, const Feature& start) {
  return Follower(tracker, start.phase).follow(trace, start.time);
}

}  // namespace nipwave
