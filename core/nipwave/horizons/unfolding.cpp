#include "nipwave/horizons/unfolding.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

#include "nipwave/base/statistics.hpp"

// Biloti, Santos and Tygel walk from pick to pick, each time to the neighbour of least merit. One bad step derails such
// a walk, so here the surest steps are taken first. They give strands along which x only grows; the strands are then
// put in the order, and given the directions, of least total merit; and what is left over is slipped in last.
namespace nipwave {
namespace {

/// Indices of picks, ascending in x.
using Strand = std::vector<int>;

constexpr int vicinity = 24;        ///< how many picks, or strands, ahead a neighbour may be
constexpr double widestLink = 3.5;  ///< in pick spacings
constexpr double worstLink = 8;     ///< in merit
constexpr double cuspMerit = 2;     ///< what a change of direction must gain
constexpr size_t shortestStrand = 3;

/// The paper's equation 7. Its terms are divided by the usual step between neighbours, not by t0 and beta themselves,
/// so it is regular at beta = 0 and allows for the noise.
struct Merit {
  double spacing = 1;
  double timeStep = 0.008;
  double angleStep = 1;

  [[nodiscard]] double operator()(const Pick& a, const Pick& b) const {
    const double turn = std::abs(a.beta - b.beta);
    return std::abs(a.t0 - b.t0) / timeStep + (std::isnan(turn) ? 0 : turn / angleStep);
  }
  [[nodiscard]] double spacings(const Pick& a, const Pick& b) const { return std::abs(a.x - b.x) / spacing; }
};

class Unfolder {
 public:
  Unfolder(const std::vector<Pick>& picks, std::vector<int> byMidpoint)
      : picks_(picks), sorted_(std::move(byMidpoint)) {
    calibrate();
  }

  std::vector<int> order() {
    std::vector<Leg> route;
    for (Strand& strand : strands()) {
      if (strand.size() < shortestStrand)
        strays_.insert(strays_.end(), strand.begin(), strand.end());
      else
        route.push_back({std::move(strand)});
    }
    if (route.empty()) return sorted_;
    std::ranges::stable_sort(route, {}, [&](const Leg& leg) { return entry(leg).x + exit(leg).x; });
    while (improve(route)) {
    }

    std::vector<int> path;
    for (const Leg& leg : route) path.insert(path.end(), leg.picks.begin(), leg.picks.end());
    for (const int stray : strays_) path.insert(path.begin() + cheapestPlace(path, picks_[stray]), stray);
    return path;
  }

 private:
  /// A strand as the reflector runs through it.
  struct Leg {
    std::vector<int> picks;
    int direction = 1;

    void reverse() {
      std::ranges::reverse(picks);
      direction = -direction;
    }
  };

  [[nodiscard]] const Pick& entry(const Leg& leg) const { return picks_[leg.picks.front()]; }
  [[nodiscard]] const Pick& exit(const Leg& leg) const { return picks_[leg.picks.back()]; }

  /// Measures the usual step from each pick to the nearest one beyond it that resembles it.
  void calibrate() {
    std::vector<double> gaps;
    for (size_t i = 1; i < sorted_.size(); ++i)
      if (const double gap = picks_[sorted_[i]].x - picks_[sorted_[i - 1]].x; gap > 0) gaps.push_back(gap);
    if (gaps.empty()) return;
    merit_.spacing = median(gaps);

    std::vector<double> distances, times, angles;
    for (size_t i = 0; i < sorted_.size(); ++i) {
      const Pick& pick = picks_[sorted_[i]];
      const auto cost = [&](const Pick& other) { return merit_(pick, other) + 3 * merit_.spacings(pick, other); };
      const Pick* next = nullptr;
      for (size_t j = i + 1; j < std::min(sorted_.size(), i + vicinity); ++j)
        if (const Pick& other = picks_[sorted_[j]]; other.x > pick.x && (!next || cost(other) < cost(*next)))
          next = &other;
      if (!next) continue;
      distances.push_back(next->x - pick.x);
      times.push_back(std::abs(next->t0 - pick.t0));
      angles.push_back(std::abs(next->beta - pick.beta));
    }
    merit_ = {median(distances), std::fmax(quantile(times, 0.85), 0.002), std::fmax(quantile(angles, 0.85), 0.5)};
  }

  std::vector<Strand> strands() {
    std::map<int, Strand> branches;
    for (const int index : sorted_) branches[picks_[index].branch].push_back(index);
    std::vector<Strand> found;
    for (auto& [number, branch] : branches) {
      const auto midpoint = [&](int index) { return picks_[index].x; };
      if (branches.size() > 1 && std::ranges::adjacent_find(branch, {}, midpoint) == branch.end())
        found.push_back(std::move(branch));
      else
        std::ranges::move(linked(withoutRepeats(branch)), std::back_inserter(found));
    }
    return found;
  }

  /// An event that was picked twice would otherwise become two strands side by side.
  std::vector<int> withoutRepeats(const std::vector<int>& indices) {
    std::vector<int> kept;
    for (const int index : indices) {
      const Pick& pick = picks_[index];
      const bool repeat = !kept.empty() && picks_[kept.back()].x == pick.x && merit_(picks_[kept.back()], pick) < 1;
      (repeat ? strays_ : kept).push_back(index);
    }
    return kept;
  }

  /// Gives each pick at most one neighbour on either side, the links of least merit first.
  [[nodiscard]] std::vector<Strand> linked(const std::vector<int>& indices) const {
    const int count = static_cast<int>(indices.size());
    std::vector<std::tuple<double, int, int>> links;
    for (int i = 0; i < count; ++i) {
      for (int j = i + 1; j < std::min(count, i + vicinity); ++j) {
        const Pick &from = picks_[indices[i]], &to = picks_[indices[j]];
        const double width = merit_.spacings(from, to), merit = merit_(from, to);
        if (width > 0 && width < widestLink && merit < worstLink) links.emplace_back(merit + 3 * width, i, j);
      }
    }
    std::ranges::sort(links);
    std::vector<int> next(count, -1), previous(count, -1);
    for (const auto& [cost, from, to] : links) {
      if (next[from] >= 0 || previous[to] >= 0) continue;
      next[from] = to;
      previous[to] = from;
    }
    std::vector<Strand> found;
    for (int first = 0; first < count; ++first) {
      if (previous[first] >= 0) continue;
      Strand& strand = found.emplace_back();
      for (int i = first; i >= 0; i = next[i]) strand.push_back(indices[i]);
    }
    return found;
  }

  /// The end of a leg, or of the line, and the direction in which the reflector passes it.
  struct End {
    Pick pick;
    int direction = 1;
    bool ofLine = false;

    [[nodiscard]] End reversed() const { return {pick, -direction}; }
  };

  [[nodiscard]] End entryOf(const std::vector<Leg>& route, int leg) const {
    return leg < std::ssize(route) ? End{entry(route[leg]), route[leg].direction}
                                   : End{picks_[sorted_.back()], 1, true};
  }
  [[nodiscard]] End exitOf(const std::vector<Leg>& route, int leg) const {
    return leg >= 0 ? End{exit(route[leg]), route[leg].direction} : End{picks_[sorted_.front()], 1, true};
  }

  [[nodiscard]] double joint(const End& from, const End& to) const {
    const bool stepsBack = (to.pick.x - from.pick.x) * from.direction < 0;
    const int cusps = from.direction != to.direction ? 1 : stepsBack ? 2 : 0;
    const double merit = from.ofLine || to.ofLine ? 0 : merit_(from.pick, to.pick);
    return merit + merit_.spacings(from.pick, to.pick) + cusps * cuspMerit;
  }

  /// One sweep that reverses runs of legs, and moves single legs, wherever that lowers the total merit.
  bool improve(std::vector<Leg>& route) const {
    const int count = static_cast<int>(route.size());
    bool improved = false;
    for (int i = 0; i < count; ++i) {
      for (int j = i; j < std::min(count, i + vicinity); ++j) improved |= tryReversal(route, i, j);
      for (int j = std::max(0, i - vicinity); j <= std::min(count, i + vicinity); ++j)
        if (j != i && j != i + 1) improved |= tryMove(route, i, j);
    }
    return improved;
  }

  static bool lower(double cost, double than) { return cost < than * (1 - 1e-9) - 1e-9; }

  bool tryReversal(std::vector<Leg>& route, int first, int last) const {
    const End before = exitOf(route, first - 1), in = entryOf(route, first);
    const End out = exitOf(route, last), after = entryOf(route, last + 1);
    if (!lower(joint(before, out.reversed()) + joint(in.reversed(), after), joint(before, in) + joint(out, after)))
      return false;
    std::reverse(route.begin() + first, route.begin() + last + 1);
    for (int i = first; i <= last; ++i) route[i].reverse();
    return true;
  }

  bool tryMove(std::vector<Leg>& route, int leg, int place) const {
    const End before = exitOf(route, leg - 1), in = entryOf(route, leg);
    const End out = exitOf(route, leg), after = entryOf(route, leg + 1);
    const End left = exitOf(route, place - 1), right = entryOf(route, place);
    const double asItIs = joint(left, in) + joint(out, right);
    const double turned = joint(left, out.reversed()) + joint(in.reversed(), right);
    if (!lower(joint(before, after) + std::min(asItIs, turned),
               joint(before, in) + joint(out, after) + joint(left, right)))
      return false;
    Leg moved = std::move(route[leg]);
    if (turned < asItIs) moved.reverse();
    route.erase(route.begin() + leg);
    route.insert(route.begin() + place - (place > leg ? 1 : 0), std::move(moved));
    return true;
  }

  /// A stray pick may be wild in t0 or beta but not in x, so a detour in x weighs much more.
  [[nodiscard]] int cheapestPlace(const std::vector<int>& path, const Pick& stray) const {
    const auto cost = [&](const Pick& a, const Pick& b) { return merit_(a, b) + 10 * merit_.spacings(a, b); };
    const int count = static_cast<int>(path.size());
    if (liesBeyond(path, stray, -1)) return 0;
    if (liesBeyond(path, stray, 1)) return count;
    std::pair best{std::numeric_limits<double>::infinity(), count};
    for (int i = 1; i < count; ++i) {
      const Pick &before = picks_[path[i - 1]], &after = picks_[path[i]];
      best = std::min(best, {cost(before, stray) + cost(stray, after) - cost(before, after), i});
    }
    return best.second;
  }

  /// Whether the pick lies beyond the whole path on that side.
  [[nodiscard]] bool liesBeyond(const std::vector<int>& path, const Pick& pick, int side) const {
    return std::ranges::all_of(path, [&](int index) { return (pick.x - picks_[index].x) * side > 0; });
  }

  const std::vector<Pick>& picks_;
  std::vector<int> sorted_;
  std::vector<int> strays_;
  Merit merit_;
};

}  // namespace

std::vector<int> unfoldingOrder(const Horizon& horizon) {
  std::vector<int> enabled;
  for (int i = 0; i < std::ssize(horizon.picks); ++i)
    if (horizon.picks[i].enabled) enabled.push_back(i);
  if (horizon.ordered) return enabled;
  std::ranges::stable_sort(enabled, {}, [&](int i) { return std::pair(horizon.picks[i].x, horizon.picks[i].t0); });
  return Unfolder(horizon.picks, std::move(enabled)).order();
}

std::vector<Pick> picksAt(const Horizon& horizon, std::span<const int> indices) {
  std::vector<Pick> picks(indices.size());
  std::ranges::transform(indices, picks.begin(), [&](int index) { return horizon.picks[index]; });
  return picks;
}

Horizon unfolded(const Horizon& horizon) {
  Horizon result = horizon;
  result.picks = picksAt(horizon, unfoldingOrder(horizon));
  std::ranges::copy_if(horizon.picks, std::back_inserter(result.picks), [](const Pick& pick) { return !pick.enabled; });
  return result;
}

}  // namespace nipwave
