#include "nipwave/horizons/editing.hpp"

#include <numeric>
#include <set>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/branch.hpp"
#include "nipwave/horizons/unfolding.hpp"

namespace nipwave {
namespace {

template <typename Predicate>
std::vector<int> picksWhere(const Horizon& horizon, Predicate holds) {
  std::vector<int> found;
  for (int i = 0; i < std::ssize(horizon.picks); ++i)
    if (holds(horizon.picks[i])) found.push_back(i);
  return found;
}

/// With the picks that are switched off, which then have their place when they are switched on again.
std::vector<int> orderOfAll(Horizon horizon) {
  for (Pick& pick : horizon.picks) pick.enabled = true;
  return unfoldingOrder(horizon);
}

/// Starts a new branch wherever the picks, taken in this order, turn back. Returns how often they do.
int numberBranches(Horizon& horizon, std::span<const int> order) {
  int branch = 0;
  double lastX = absent, direction = 0;
  for (const int index : order) {
    Pick& pick = horizon.picks[index];
    const double step = pick.x - lastX;
    const bool turns = step == 0 || step * direction < 0;
    branch += turns ? 1 : 0;
    direction = turns ? 0 : step;
    pick.branch = branch;
    lastX = pick.x;
  }
  return branch;
}

}  // namespace

std::vector<int> picksOfBranch(const Horizon& horizon, int pick) {
  return picksWhere(horizon, [&](const Pick& other) { return other.branch == horizon.picks[pick].branch; });
}

Horizon erased(Horizon horizon, std::span<const int> picks) {
  std::vector<bool> doomed(horizon.picks.size());
  for (const int index : picks) doomed[index] = true;
  std::vector<Pick> kept;
  for (size_t i = 0; i < doomed.size(); ++i)
    if (!doomed[i]) kept.push_back(horizon.picks[i]);
  horizon.picks = std::move(kept);
  return horizon;
}

Horizon switched(Horizon horizon, std::span<const int> picks, bool enabled) {
  for (const int index : picks) horizon.picks[index].enabled = enabled;
  return horizon;
}

Horizon moved(Horizon horizon, int pick, Pick to) {
  to.branch = horizon.picks[pick].branch;
  to.enabled = horizon.picks[pick].enabled;
  auto displaced = picksWhere(horizon, [&](const Pick& other) { return other.branch == to.branch && other.x == to.x; });
  std::erase(displaced, pick);
  if (!displaced.empty()) std::swap(pick, displaced.front());  // it takes the other's place in the order too
  horizon.picks[pick] = to;
  return erased(std::move(horizon), displaced);
}

Horizon splitAt(Horizon horizon, int pick) {
  const Pick first = horizon.picks[pick];
  const int fresh = unusedBranch(horizon);
  for (Pick& other : horizon.picks)
    if (other.branch == first.branch && other.x >= first.x) other.branch = fresh;
  return horizon;
}

Horizon joinedBranches(Horizon horizon, int pick, int otherPick) {
  const int kept = horizon.picks[pick].branch, dropped = horizon.picks[otherPick].branch;
  if (kept == dropped) return horizon;
  const Branch host = branchesOf(horizon).at(kept);
  for (Pick& other : horizon.picks) {
    if (other.branch != dropped) continue;
    if (std::ranges::binary_search(host, other.x, {}, &Pick::x))
      throw Error(phrase("Both branches have a pick at x = %1. Erase the overlap from one, then join them.", other.x));
    other.branch = kept;
  }
  return horizon;
}

std::vector<Horizon> reassigned(std::vector<Horizon> horizons, PickId pick, int toHorizon) {
  if (pick.horizon == toHorizon) return horizons;
  Horizon &from = horizons[pick.horizon], &to = horizons[toHorizon];
  const auto leaving = picksOfBranch(from, pick.pick);
  const int number = unusedBranch(to);
  for (const int index : leaving) to.picks.emplace_back(from.picks[index]).branch = number;
  to.ordered = false;
  from = erased(std::move(from), leaving);
  return horizons;
}

Horizon reordered(Horizon horizon, int pick, int next) {
  if (pick == next) return horizon;
  std::vector<int> order = orderOfAll(horizon), run;
  const int branch = horizon.picks[next].branch;
  const auto moves = [&](int index) {
    return branch == horizon.picks[pick].branch ? index == next : horizon.picks[index].branch == branch;
  };
  std::ranges::copy_if(order, std::back_inserter(run), moves);
  std::erase_if(order, moves);
  if (2 * (std::ranges::find(run, next) - run.begin()) >= std::ssize(run)) std::ranges::reverse(run);

  // Between branches, the click on `pick` means the end of its branch that is nearer to it.
  auto place = std::ranges::find(order, pick);
  if (branch != horizon.picks[pick].branch) {
    const auto elsewhere = [&](int index) { return horizon.picks[index].branch != horizon.picks[pick].branch; };
    const auto first = std::find_if(std::make_reverse_iterator(place), order.rend(), elsewhere).base();
    const auto last = std::find_if(place, order.end(), elsewhere);
    if (2 * (place - first) + 1 < last - first) std::reverse(first, last);
    place = last - 1;
  }
  order.insert(place + 1, run.begin(), run.end());
  horizon.picks = picksAt(horizon, order);
  horizon.ordered = true;
  return horizon;
}

Horizon withBranchNumbers(Horizon horizon) {
  std::set<std::pair<int, double>> places;
  const auto alone = [&](const Pick& pick) { return places.emplace(pick.branch, pick.x).second; };
  if (std::ranges::all_of(horizon.picks, alone)) return horizon;

  // Without beta, times alone cannot tell the branches near a cusp apart, but the rows may follow the reflector.
  std::vector<int> asListed(horizon.picks.size());
  std::iota(asListed.begin(), asListed.end(), 0);
  Horizon listed = horizon;
  const int turnsAsListed = numberBranches(listed, asListed);
  return turnsAsListed < numberBranches(horizon, orderOfAll(horizon)) ? listed : horizon;
}

}  // namespace nipwave
