// The global search. A coarse scan of the whole (a, b, c) grid on partial stacks names a few candidates at each knot;
// those are refined on the prestack traces; the samples between two knots take their surfaces from both.
#include "nipwave/crs/coarse_scan.hpp"
#include "nipwave/crs/continuity.hpp"
#include "nipwave/crs/distinct_events.hpp"
#include "nipwave/crs/search.hpp"

namespace nipwave::crs {
namespace {

/// The scan's order, which may be a neighbouring aperture's, can be wrong for a candidate with this share of the best
/// one's evidence.
constexpr float closeRival = 0.35F;
constexpr int stepsOnFaintEvents = 3;
constexpr int stepsOnEvents = 9;
/// An aperture with few traces gives little evidence even of a clean event, but this semblance shows one.
constexpr double plainSemblance = 0.15;

/// What is found at one knot.
struct KnotEvents {
  std::vector<Fit> fits;
  /// The best surface through noise stacks up to a worm that looks like a reflection. This fades it.
  double trust = 0;
};

/// `standing` is the evidence over what is significant. Noise reaches about 0.7, so the fade must be steep.
double trustIn(double standing, double semblance) {
  const double clear = std::clamp(semblance / plainSemblance, std::min(standing * standing, 1.0), 1.0);
  return clear * clear;
}

CrsSurface mixed(const CrsSurface& one, const CrsSurface& other, double share) {
  return {one.t0, one.a + share * (other.a - one.a), one.b + share * (other.b - one.b),
          one.c + share * (other.c - one.c)};
}

class GlobalSearch : public Search {
 public:
  GlobalSearch(const Plan& plan, std::span<const Station> stations)
      : plan_(plan),
        spacing_(knotSpacing(plan)),
        neighbours_(std::max(1, plan.halfWindow / spacing_)),
        perKnot_(plan.options.events + 2),
        significant_(significantEvidence(plan)),
        refined_{plan.searched.begin / spacing_, (plan.searched.end - 1) / spacing_ + 2},
        scan_(plan, stations, {refined_.begin - neighbours_, refined_.end + neighbours_}, perKnot_) {
    if (plan.options.continuity) wide_.emplace(plan, stations, refined_, neighbours_);
  }

  [[nodiscard]] double reach() const override { return std::max(scan_.reach(), wide_ ? wide_->reach() : 0); }
  [[nodiscard]] double workingBytes(int blockCmps, int reached) const override {
    return scan_.workingBytes(blockCmps, reached) + (wide_ ? wide_->workingBytes(blockCmps, reached) : 0);
  }

  void prepare(const CmpWindow<Gather>& gathers, IndexRange block, Progress progress) override {
    // The wide scans take most of the time.
    const double share = wide_ ? 0.1 : 1;
    scan_.prepare(gathers, block, progress.part(0, share));
    if (wide_) wide_->prepare(gathers, block, progress.part(share, 1));
  }

  [[nodiscard]] Findings find(Aperture& aperture, int cmp, Progress /*progress*/) const override {
    Findings findings{.events = std::vector(plan_.options.events, std::vector<CrsSurface>(plan_.time.count()))};
    const CandidateTrace found = scan_.candidates(cmp);
    findings.trust.resize(plan_.time.count());
    std::optional<WideFit> wide;
    if (wide_) wide.emplace(*wide_, cmp);
    KnotEvents before = eventsAt(aperture, wide, found, refined_.begin);
    for (int knot = refined_.begin; knot + 1 < refined_.end; ++knot) {
      KnotEvents after = eventsAt(aperture, wide, found, knot + 1);
      const int end = std::min((knot + 1) * spacing_, plan_.searched.end);
      for (int sample = std::max(knot * spacing_, plan_.searched.begin); sample < end; ++sample) {
        interpolate(before.fits, after.fits, sample, findings);
        findings.trust[sample] =
            std::lerp(before.trust, after.trust, static_cast<double>(sample % spacing_) / spacing_);
      }
      before = std::move(after);
    }
    return findings;
  }

 private:
  /// The best of all the knots within the window, so that a wavelet's flanks follow its centre.
  [[nodiscard]] std::vector<Candidate> candidatesAt(const CandidateTrace& trace, int knot) const {
    const double t0 = plan_.time.at(knot * spacing_);
    std::vector<Candidate> pool;
    pool.reserve((2 * neighbours_ + 1) * perKnot_);
    for (int other = knot - neighbours_; other <= knot + neighbours_; ++other) {
      const float distance = static_cast<float>(other - knot) / static_cast<float>(neighbours_);
      for (const Candidate& found : trace.at(other)) {
        if (found.evidence == 0) break;
        pool.push_back({found.surface, found.evidence * (1 - 0.1F * distance * distance)});
      }
    }
    std::vector<Candidate> chosen;
    while (!pool.empty() && std::ssize(chosen) < perKnot_) {
      const Candidate best = std::ranges::max(pool, {}, &Candidate::evidence);
      const bool rivals =
          chosen.empty() || plan_.options.events > 1 || best.evidence >= closeRival * chosen[0].evidence;
      if (!chosen.empty() && (best.evidence < significant_ || !rivals)) break;
      chosen.push_back({plan_.confined(best.surface.movedTo(t0)), best.evidence});
      const double tolerance = 0.4 * plan_.period / std::max(plan_.halfWidth(t0), plan_.spacing);
      std::erase_if(pool,
                    [&](const Candidate& other) { return std::abs(other.surface.a - best.surface.a) < tolerance; });
    }
    return chosen;
  }

  [[nodiscard]] KnotEvents eventsAt(Aperture& aperture, std::optional<WideFit>& wide, const CandidateTrace& trace,
                                    int knot) const {
    std::vector<Fit> fits;
    if (plan_.time.at(knot * spacing_) < plan_.time.step() / 2) return {};
    float standing = 0;
    for (const Candidate& candidate : candidatesAt(trace, knot)) {
      const float own = candidate.evidence / significant_;
      const int steps = own >= 1 ? stepsOnEvents : own >= doubtful ? stepsOnFaintEvents : 1;
      fits.push_back(refined(plan_, aperture, candidate.surface, steps));
      standing = std::max(standing, own);
    }
    if (fits.empty()) return {};
    if (fits.size() > 1) {
      std::ranges::stable_sort(fits, std::greater(), [](const Fit& fit) { return fit.measure.semblance; });
    }
    if (wide) {
      const WeighedFit along = wide->alongEvent(aperture, {fits.front(), standing}, knot);
      fits.front() = along.fit;
      standing = along.standing;
    }
    const double trust = trustIn(standing, fits.front().measure.semblance);
    return {fits.size() > 1 ? distinctEvents(plan_, aperture, fits) : std::move(fits), trust};
  }

  /// The nearer knot says which events there are. Where the other has the same event, its estimate counts too.
  void interpolate(std::span<const Fit> before, std::span<const Fit> after, int sample, Findings& findings) const {
    const double t0 = plan_.time.at(sample);
    const double along = static_cast<double>(sample % spacing_) / spacing_;
    const auto strength = [](std::span<const Fit> fits) { return fits.empty() ? 0 : fits.front().measure.semblance; };
    const bool early = (1 - along) * strength(before) >= along * strength(after);
    const std::span<const Fit> near = early ? before : after;
    const std::span<const Fit> far = early ? after : before;
    const double distance = early ? along : 1 - along;
    for (size_t event = 0; event < near.size(); ++event) {
      CrsSurface surface = near[event].surface.movedTo(t0);
      const auto match =
          std::ranges::find_if(far, [&](const Fit& fit) { return sameEvent(plan_, near[event].surface, fit.surface); });
      if (match != far.end() && distance * match->measure.power > 0) {
        const double weight = distance * match->measure.power;
        surface =
            mixed(surface, match->surface.movedTo(t0), weight / (weight + (1 - distance) * near[event].measure.power));
      }
      findings.events[event][sample] = plan_.confined(surface);
    }
  }

  const Plan& plan_;
  int spacing_;     ///< of the knots, in samples
  int neighbours_;  ///< the knots within half a window
  int perKnot_;
  float significant_;
  IndexRange refined_;  ///< the knots around the searched samples
  CoarseScan scan_;
  std::optional<WideScans> wide_;  ///< with continuity
};

}  // namespace

std::unique_ptr<Search> globalSearch(const Plan& plan, std::span<const Station> stations) {
  return std::make_unique<GlobalSearch>(plan, stations);
}

}  // namespace nipwave::crs
