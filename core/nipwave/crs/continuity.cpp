// Evidence along the event. From each trial, a path leads to the apertures one and two half widths away on either
// side, and their scores for the same c support it. The path may curve evenly at little cost, as through a syncline,
// or each side on its own at more, as at a kink. The support only chooses among the surfaces of the central aperture:
// coherence and stack see no further traces, so nothing is carried across a fault, and noise gains no coherence.
#include <set>

#include "nipwave/crs/dip_spectra.hpp"
#include "nipwave/crs/partial_stacks.hpp"

namespace nipwave::crs {
namespace {

/// The most that a path's dip changes from one aperture to the next, in steps of the grid.
constexpr int sharpestTurn = 3;
/// What a step costs if both sides take it, and if one does. Were kinks cheap, they would let a wrong dip share the
/// right one's support.
constexpr float curvePenalty = 1;
constexpr float kinkPenalty = 3;
/// No aperture counts for more than certainty, so that a strong event does not overrule a weak one beside its end.
constexpr float certainty = 20;
/// Support multiplies the evidence at hand at most by this, so that it cannot stand in for it.
constexpr float mostLeverage = 10;

/// For a position that is not negative. std::lround would be a call in the innermost loop.
int nearestIndex(double position) { return static_cast<int>(2 * position + 1) / 2; }

/// The scores of one c at the CMPs and knots that paths can reach, by the CMP's place among them, dip and knot.
class ScoreVolume {
 public:
  ScoreVolume(size_t places, int dips, IndexRange knots)
      : places_(places), dips_(dips), knots_(knots), score_(places * dips * knots.size()), bend_(score_.size()) {}

  void fill(const PartialStacks& stacks) {
    for (size_t place = 0; place < places_; ++place) {
      const size_t first = index(place, 0, knots_.begin);
      stacks.scan(place, &score_[first], &bend_[first]);
    }
  }

  [[nodiscard]] const float* score(size_t place, int dip, int knot) const { return &score_[index(place, dip, knot)]; }
  [[nodiscard]] const std::int32_t* bend(size_t place, int dip, int knot) const {
    return &bend_[index(place, dip, knot)];
  }

 private:
  [[nodiscard]] size_t index(size_t place, int dip, int knot) const {
    return (place * dips_ + dip) * knots_.size() + knot - knots_.begin;
  }

  size_t places_;
  int dips_;
  IndexRange knots_;
  std::vector<float> score_;
  std::vector<std::int32_t> bend_;
};

class Paths {
 public:
  explicit Paths(const Patch& patch)
      : patch_(patch),
        knotTime_(knotSpacing(patch.plan) * patch.plan.time.step()),
        margin_(static_cast<int>(std::ceil(continuitySpan * patch.grid.dips.last() / knotTime_))),
        nothing_(patch.knots.size()) {
    std::set<int> visited(patch.cmps.begin(), patch.cmps.end());
    for (const int cmp : patch.cmps) {
      for (const int halfWidths : {-2, -1, 1, 2}) visited.insert(stopAt(cmp, halfWidths).value_or(cmp));
    }
    cmps_.assign(visited.begin(), visited.end());
  }

  /// Those of the patch, and those on their paths.
  [[nodiscard]] const std::vector<int>& cmps() const { return cmps_; }
  [[nodiscard]] size_t placeOf(int cmp) const { return std::ranges::lower_bound(cmps_, cmp) - cmps_.begin(); }
  [[nodiscard]] IndexRange knots() const {
    const int first = patch_.knots.begin - margin_;
    return {first, first + paddedToLanes(patch_.knots.size() + 2 * margin_)};
  }

  /// A CMP on a path, and its displacement in half widths.
  struct Stop {
    size_t place;
    double u;
  };
  using Side = std::array<std::optional<Stop>, 2>;

  /// `direction` is -1 or 1.
  [[nodiscard]] Side side(int cmp, int direction) const {
    Side stops;
    for (int i = 0; i < 2; ++i) {
      if (const auto found = stopAt(cmp, direction * (i + 1))) stops[i] = {placeOf(*found), displacement(cmp, *found)};
    }
    return stops;
  }

  /// At each knot, the sum of the scores along the best path. It lasts until the next call.
  [[nodiscard]] const float* support(const ScoreVolume& volume, const Side& before, const Side& after, int dip) {
    const int count = patch_.knots.size();
    best_.assign(3 * nothing_.size(), 0);
    float* const both = best_.data();
    float* const behind = both + count;
    float* const ahead = behind + count;
    for (int turn = -sharpestTurn; turn <= sharpestTurn; ++turn) {
      const auto at = [&](const std::optional<Stop>& stop) { return scoresAt(volume, stop, dip, turn); };
      const auto steps = static_cast<float>(std::abs(turn));
      keepBestPaths({{at(before[0]), at(before[1]), at(after[0]), at(after[1])},
                     certainty,
                     kinkPenalty * steps,
                     curvePenalty * steps,
                     count},
                    behind, ahead, both);
    }
    for (int i = 0; i < count; ++i) both[i] = std::max(both[i], behind[i] + ahead[i]);
    return both;
  }

 private:
  [[nodiscard]] double displacement(int from, int to) const {
    return (patch_.stations[to].x - patch_.stations[from].x) / patch_.grid.halfWidth;
  }

  /// None beyond the line's end and in a gap.
  [[nodiscard]] std::optional<int> stopAt(int cmp, int halfWidths) const {
    const int nearest = nearestStation(patch_.stations, patch_.stations[cmp].x + halfWidths * patch_.grid.halfWidth);
    const int anchor = patch_.grid.anchorOf(patch_.stations, nearest);
    return std::abs(displacement(cmp, anchor) - halfWidths) < 0.49 ? std::optional(anchor) : std::nullopt;
  }

  [[nodiscard]] const float* scoresAt(const ScoreVolume& volume, const std::optional<Stop>& stop, int dip,
                                      int turn) const {
    if (!stop) return nothing_.data();
    const Sampling& dips = patch_.grid.dips;
    const double turned = dip + turn * stop->u;
    if (turned < 0 || turned > dips.count() - 1) return nothing_.data();
    const double shift = stop->u * dips.at((dip + turned) / 2) / knotTime_;
    return volume.score(stop->place, nearestIndex(turned),
                        patch_.knots.begin - margin_ + nearestIndex(margin_ + shift));
  }

  const Patch& patch_;
  double knotTime_;
  int margin_;
  std::vector<float> nothing_;
  std::vector<int> cmps_;
  std::vector<float> best_;
};

}  // namespace

DipSpectra scanAlongEvents(const Patch& patch, Progress progress) {
  Paths paths(patch);
  const int dips = patch.grid.dips.count();
  const int knots = patch.knots.size();
  PartialStacks stacks(patch.plan, patch.grid, patch.gathers, patch.stations, paths.cmps(), paths.knots());
  ScoreVolume volume(paths.cmps().size(), dips, paths.knots());
  DipSpectra spectra(patch);
  std::vector<float> evidence(knots);
  for (int moveout = 0; moveout < std::ssize(patch.grid.moveouts); ++moveout) {
    progress.checkpoint();
    stacks.stack(moveout);
    volume.fill(stacks);
    size_t first = 0;
    for (const int cmp : patch.cmps) {
      const size_t place = paths.placeOf(cmp);
      const Paths::Side before = paths.side(cmp, -1);
      const Paths::Side after = paths.side(cmp, 1);
      for (int dip = 0; dip < dips; ++dip, first += knots) {
        const float* support = paths.support(volume, before, after, dip);
        const float* own = volume.score(place, dip, patch.knots.begin);
        for (int i = 0; i < knots; ++i) evidence[i] = own[i] + std::min(support[i], mostLeverage * own[i]);
        keepBest(evidence.data(), volume.bend(place, dip, patch.knots.begin), moveout * ScanGrid::nodesPerMoveout,
                 knots, &spectra.evidence[first], &spectra.node[first]);
      }
    }
  }
  return spectra;
}

}  // namespace nipwave::crs
