// An event that is too faint for one aperture stands out of the noise in a wider one, whose traces also fix its angle
// and velocity better. So the scan is repeated in wider apertures, and the surface is taken from the widest that one
// surface serves. Coherence and stack see no further traces: nothing is carried across a fault, and noise gains no
// coherence.
#include "nipwave/crs/continuity.hpp"

#include "nipwave/crs/distinct_events.hpp"

namespace nipwave::crs {
namespace {

struct Widening {
  double factor;
  bool scanned;
};

/// The narrowest still follows a fold. The widest only sharpens what the others have found: in fast rock the moveout is
/// so small that v_nmo needs that many traces.
constexpr std::array<Widening, 3> widenings{{{3, true}, {5, true}, {10, false}}};

// Semblance times fold, which is 1 for noise.
constexpr double preciseAlready = 25;
/// More than fitting three parameters to noise adds, in all but one case in a thousand.
constexpr double gainedFromNoise = 2;
constexpr int wideSteps = 5;

double strengthOf(const Fit& fit) { return fit.measure.semblance * fit.measure.fold; }

/// The scan tries parabolas, and names each by the hyperbola that touches it at the centre. Over a wide aperture the
/// two part, so this is the hyperbola whose square is closest to the parabola's throughout.
CrsSurface closestHyperbola(const CrsSurface& touching, double width) {
  const auto [t0, a, b, c] = touching;
  const double bend = b * width * width / (2 * t0 * t0);
  // From -1 to 1, the line closest to u³ is 3/5 u, and the parabola closest to u⁴ has the term 6/7 u².
  const double slope = a * (1 + 3.0 / 5 * bend);
  return {t0, slope, b * (1 + 3.0 / 7 * bend) + a * a - slope * slope, c};
}

/// A few dips and bends around a narrower aperture's surface, spaced for this plan's.
void addTrialsAround(const Plan& plan, const CrsSurface& centre, std::vector<CrsSurface>& trials) {
  const double width = std::max(plan.halfWidth(centre.t0), plan.spacing);
  for (int dip = -1; dip <= 1; ++dip) {
    for (int bend = -2; bend <= 2; ++bend) {
      if (dip == 0 && bend == 0) continue;
      trials.push_back({centre.t0, centre.a + dip * plan.period / (4 * width),
                        centre.b + bend * centre.t0 * plan.period / (1.5 * width * width), centre.c});
    }
  }
}

/// Refines the best of the trials, of which there is at least one.
Fit bestFit(const Plan& plan, Aperture& aperture, std::span<const CrsSurface> trials) {
  Fit start{plan.confined(trials.front()), {}};
  for (const CrsSurface& trial : trials) {
    const CrsSurface surface = plan.confined(trial);
    if (const Fit fit{surface, aperture.measure(surface)}; strengthOf(fit) > strengthOf(start)) start = fit;
  }
  Fit fit = refined(plan, aperture, start.surface, wideSteps);
  // Along a curved event c changes with the dip, and the fit has found its mean rather than its value at the centre.
  fit.surface.c = plan.cRange.clamp(fit.surface.c - aperture.meanMoveoutChange(fit.surface));
  return fit;
}

}  // namespace

WideScans::WideScans(const Plan& plan, std::span<const Station> stations, IndexRange knots, int neighbours)
    : plan_(plan), stations_(stations), neighbours_(neighbours) {
  const IndexRange around{knots.begin - neighbours, knots.end + neighbours};
  for (const auto [factor, scanned] : widenings) {
    Level& level = levels_.emplace_back(Level{.plan = plan.widened(factor, stations)});
    if (scanned) level.scan.emplace(level.plan, stations, around, 1);
  }
}

double WideScans::reach() const {
  double reach = 0;
  for (const auto& [plan, scan] : levels_) reach = std::max(reach, scan ? scan->reach() : Aperture::reach(plan));
  return reach;
}

double WideScans::workingBytes(int blockCmps, int reached) const {
  double bytes = 0;
  for (const auto& [plan, scan] : levels_) {
    bytes += threadCount() * Aperture::bytes(plan) + (scan ? scan->workingBytes(blockCmps, reached) : 0);
  }
  return bytes;
}

void WideScans::prepare(const CmpWindow<Gather>& gathers, IndexRange block, Progress progress) {
  gathers_ = &gathers;
  // A scan's work grows with its aperture.
  double total = 0;
  for (const auto& [plan, scan] : levels_) total += scan ? plan.widening : 0;
  double done = 0;
  for (auto& [plan, scan] : levels_) {
    if (!scan) continue;
    scan->prepare(gathers, block, progress.part(done / total, (done + plan.widening) / total));
    done += plan.widening;
  }
}

WideFit::WideFit(const WideScans& scans, int cmp) : scans_(scans), cmp_(cmp), apertures_(scans.levels_.size()) {
  for (const auto& [plan, scan] : scans.levels_) candidates_.push_back(scan ? scan->candidates(cmp) : CandidateTrace());
}

Candidate WideFit::strongestAround(size_t level, int knot) const {
  Candidate best;
  if (!scans_.levels_[level].scan) return best;
  for (int other = knot - scans_.neighbours_; other <= knot + scans_.neighbours_; ++other) {
    const Candidate& found = candidates_[level].at(other).front();
    if (found.evidence > best.evidence) best = found;
  }
  return best;
}

Aperture& WideFit::apertureOf(size_t level) {
  std::optional<Aperture>& aperture = apertures_[level];
  if (!aperture) aperture.emplace(scans_.levels_[level].plan, *scans_.gathers_, scans_.stations_, cmp_);
  return *aperture;
}

WeighedFit WideFit::alongEvent(Aperture& aperture, const WeighedFit& own, int knot) {
  WeighedFit last = own;
  Aperture* narrower = &aperture;
  size_t next = 0;  // the level just wider than that of `last`
  for (size_t level = 0; level < apertures_.size(); ++level) {
    const auto& [plan, scan] = scans_.levels_[level];
    std::vector<CrsSurface> trials;
    const auto [scanned, evidence] = strongestAround(level, knot);
    const float standing = evidence / significantEvidence(plan);
    if (standing >= doubtful) {
      trials.push_back(closestHyperbola(scanned, plan.halfWidth(scanned.t0)).movedTo(own.fit.surface.t0));
    }
    if (strengthOf(last.fit) >= preciseAlready) {
      // However strong an event is, where it ends within the aperture its dip trades against its bend. The next
      // aperture can tell them apart.
      if (level > 0 || standing < 1 || sameEvent(scans_.plan_, own.fit.surface, trials.front())) break;
    } else if (level == next && last.standing >= (scan ? doubtful : 1)) {
      trials.push_back(last.fit.surface);
      // A scan that has found an event has done better than these few trials can.
      if (standing < 1) addTrialsAround(plan, last.fit.surface, trials);
    }
    if (trials.empty()) continue;

    Aperture& wider = apertureOf(level);
    const Fit wide = bestFit(plan, wider, trials);
    if (strengthOf(wide) <= strengthOf(last.fit)) continue;
    // At a fault or a tight fold the narrower aperture has an event of its own, which the wide surface misses.
    const double lost = strengthOf(last.fit) - strengthOf({wide.surface, narrower->measure(wide.surface)});
    if (last.standing >= 1 && lost > gainedFromNoise) continue;
    last = {wide, std::max(standing, last.standing)};
    narrower = &wider;
    next = level + 1;
  }
  if (narrower != &aperture) last.fit.measure = aperture.measure(last.fit.surface);
  return last;
}

}  // namespace nipwave::crs
