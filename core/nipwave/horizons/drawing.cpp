#include "nipwave/horizons/drawing.hpp"

#include <set>

#include "nipwave/horizons/bow_tie.hpp"
#include "nipwave/horizons/corrections.hpp"

namespace nipwave {
namespace {

/// The stroke's time on each trace, in pieces that run one way. A tremor of a trace or two is not a turn.
std::vector<Branch> piecesOf(const Section& stack, std::span<const Pick> stroke) {
  constexpr int tremor = 2;
  std::vector<Branch> pieces(1);
  int reached = stack.nearestTrace(stroke.front().x), direction = 0;
  Pick anchor = stroke.front();
  pieces.back().push_back({stack.x(reached), anchor.t0});
  for (const Pick& point : stroke) {
    const int trace = stack.nearestTrace(point.x), advance = trace - reached;
    if (advance == 0 || (advance * direction < 0 && std::abs(advance) <= tremor)) continue;
    if (advance * direction < 0) {
      if (std::ssize(pieces.back()) <= tremor) pieces.pop_back();
      pieces.push_back({{stack.x(reached), anchor.t0}});
    }
    direction = advance > 0 ? 1 : -1;
    while (reached != trace) {
      const double x = stack.x(reached += direction);
      pieces.back().push_back(
          {x, std::lerp(anchor.t0, point.t0, std::min((x - anchor.x) / (point.x - anchor.x), 1.0))});
    }
    anchor = point;
  }
  for (Branch& piece : pieces) std::ranges::sort(piece, {}, &Pick::x);
  return pieces;
}

/// Snaps a whole piece to one kind of feature, so that it does not hop between the lobes of a wavelet.
Branch snappedPiece(const Tracker& tracker, const Branch& piece) {
  const StackedLine& line = tracker.line();
  const auto snapAll = [&](const Branch& guide, Snap snap, double reach, double& strength) {
    Branch picks;
    for (const Pick& point : guide) {
      const int trace = line.stack.nearestTrace(point.x);
      const double time = line.stack.vertical().range().clamp(point.t0);
      const Feature feature = snapped(line, trace, time, snap, reach).value_or(Feature{time});
      strength += feature.strength;
      picks.push_back(tracker.attributes().pickAt(trace, feature.time, slopeAt(piece, point.x)));
    }
    return picks;
  };
  const double reach = tracker.period() / 2;
  double peaks = 0, troughs = 0;
  if (tracker.options().snap != Snap::Automatic) return snapAll(piece, tracker.options().snap, reach, peaks);
  const Branch onPeaks = snapAll(piece, Snap::Peak, reach, peaks),
               onTroughs = snapAll(piece, Snap::Trough, reach, troughs);
  Branch picks = peaks >= troughs ? onPeaks : onTroughs;
  const auto zero = reversePhase(line.stack, picks, tracker.period());
  if (!zero) return picks;
  for (Pick& pick : picks) pick.t0 += ((*zero == Phase::Falling) == (peaks >= troughs) ? 1 : -1) * reach / 2;
  return snapAll(picks, Snap::ZeroCrossing, reach / 2, peaks);
}

/// How far in time a piece is from running along a branch, or from carrying it on; absent if it is nowhere near in x.
double separation(const Branch& piece, const Branch& branch, double spacing) {
  const Interval ours = extentOf(piece), theirs = extentOf(branch);
  const double from = std::max(ours.low, theirs.low), to = std::min(ours.high, theirs.high);
  if (from <= to) {
    const double parting = std::abs(slopeAt(piece, from) - slopeAt(branch, from)) * 4 * spacing;
    return std::fmax(parting, std::max(std::abs(timeAt(piece, from) - timeAt(branch, from)),
                                       std::abs(timeAt(piece, to) - timeAt(branch, to))));
  }
  if (from - to > 12 * spacing) return absent;
  const bool onwards = ours.low > theirs.high;
  const Pick &end = onwards ? branch.back() : branch.front(), &start = onwards ? piece.front() : piece.back();
  const double slope = branch.size() > 1 ? slopeAt(branch, end.x) : 0;
  return std::abs(end.t0 + slope * (start.x - end.x) - start.t0);
}

}  // namespace

std::vector<Branch> picksAlong(const Tracker& tracker, std::span<const Pick> stroke) {
  if (stroke.empty()) return {};
  auto pieces = piecesOf(tracker.line().stack, stroke);
  for (Branch& piece : pieces) piece = snappedPiece(tracker, piece);
  return pieces;
}

Horizon drawn(const Tracker& tracker, Horizon horizon, std::span<const Pick> stroke) {
  if (horizon.picks.empty()) horizon.v0 = tracker.attributes().v0();
  auto earlier = branchesOf(horizon);
  std::vector<Branch> pieces = picksAlong(tracker, stroke);
  const Correction correction{tracker.line().stack, tracker.period()};
  for (Branch& piece : pieces) {
    piece.front().seed = piece.back().seed = piece[piece.size() / 2].seed = true;
    std::pair nearest{1.1 * tracker.period(), unusedBranch(horizon)};
    for (const auto& [number, branch] : earlier)
      if (const double apart = separation(piece, branch, tracker.line().stack.spacing()); apart < nearest.first)
        nearest = {apart, number};
    const int number = nearest.second;
    earlier.erase(number);  // the next piece of this stroke runs the other way, so it is another branch

    // A stroke says where the horizon is. Only the other branches of a bow-tie can be there too.
    std::set<int> replaced{number};
    for (const auto& [other, branch] : earlier) {
      if (piece.size() > 1 && !correction.formBowTie(piece, branch)) replaced.insert(other);
    }
    std::erase_if(horizon.picks,
                  [&](const Pick& pick) { return replaced.contains(pick.branch) && extentOf(piece).contains(pick.x); });
    for (Pick& pick : piece) pick.branch = number;
    horizon.picks.insert(horizon.picks.end(), piece.begin(), piece.end());
    horizon.ordered = false;
  }
  return horizon;
}

}  // namespace nipwave
