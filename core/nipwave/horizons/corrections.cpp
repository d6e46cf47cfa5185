#include "nipwave/horizons/corrections.hpp"

#include "nipwave/horizons/bow_tie.hpp"
#include "nipwave/horizons/sequences.hpp"

namespace nipwave {
namespace {

/// In periods. Nearer picks are on the same lobe of a wavelet.
constexpr double sameLobe = 0.4;

Interval overlapOf(Interval one, Interval other) {
  return {std::max(one.low, other.low), std::min(one.high, other.high)};
}

}  // namespace

bool Correction::agrees(const Branch& branch, const Pick& pick) const {
  return std::abs(timeAt(branch, pick.x) - pick.t0) < sameLobe * period;
}

bool Correction::formBowTie(const Branch& one, const Branch& other) const {
  const Interval both = overlapOf(extentOf(one), extentOf(other));
  if (both.empty()) return false;
  const auto gapAt = [&](double x) { return (timeAt(one, x) - timeAt(other, x)) / period; };
  const double first = gapAt(both.low), last = gapAt(both.high), middle = gapAt(both.centre());
  if (first * last < 0 && std::min(std::abs(first), std::abs(last)) > sameLobe) return true;
  if (archesLikeAFocus(middle > 0 ? one : other, period, stack.unit())) return true;
  // Flanks may be lost in their interference just where they cross, but they run into a trough from opposite sides.
  const Branch &left = one.front().x < other.front().x ? one : other, &right = &left == &one ? other : one;
  const double closing = slopeAt(left, both.high) - slopeAt(right, both.low);
  return flanksCross(left, right, period) && slopeAt(left, both.high) * slopeAt(right, both.low) < 0 &&
         closing * 10 * stack.spacing() > period;
}

double Correction::handOver(const Branch& fresh, const Branch& known, Interval between) const {
  const Interval both = overlapOf(between, overlapOf(extentOf(fresh), extentOf(known)));
  const Sequences ofFresh(stack, fresh, period, blur), ofKnown(stack, known, period, blur);
  std::pair best{-Interval::infinity, between.clamp(both.centre())};
  for (int i = 0; i < std::ssize(fresh); ++i) {
    const double x = fresh[i].x;
    if (!both.contains(x)) continue;
    const auto twin = static_cast<int>(std::ranges::lower_bound(known, x, {}, &Pick::x) - known.begin());
    // Where nothing changes, halfway is as good as anywhere.
    const double aside = both.length() > 0 ? std::abs(x - both.centre()) / both.length() : 0;
    best = std::max(best, {ofFresh.changeAt(i) + ofKnown.changeAt(twin) - 0.2 * aside, x});
  }
  return best.second;
}

double Correction::reachOf(const Branch& fresh, double seed, std::span<Branch* const> rivals, int side) const {
  // The nearest seed that the fresh piece contradicts, and the last one before it that it agrees with.
  const Branch* rival = nullptr;
  double next = side * Interval::infinity;
  for (const Branch* branch : rivals) {
    for (const Pick& pick : *branch) {
      const bool beyond = (pick.x - seed) * side > stack.spacing() / 2 && (next - pick.x) * side > 0;
      if (pick.seed && beyond && !agrees(fresh, pick)) std::tie(rival, next) = std::pair(branch, pick.x);
    }
  }
  if (!rival) return next;
  double from = seed;
  for (const Branch* branch : rivals) {
    for (const Pick& pick : *branch) {
      if (pick.seed && (pick.x - from) * side > 0 && (next - pick.x) * side > 0) from = pick.x;
    }
  }
  return handOver(fresh, *rival, {std::min(from, next), std::max(from, next)});
}

void Correction::yield(Branch& known, const Branch& fresh, Interval held) const {
  const auto replaced = [&](const Pick& pick) { return held.contains(pick.x) && !agrees(fresh, pick); };
  if (std::ranges::none_of(known, replaced)) return;
  // What was reached only by way of a replaced stretch goes with it.
  const bool seeded = std::ranges::any_of(known, &Pick::seed);
  Branch kept;
  for (auto first = known.begin(); first != known.end();) {
    const auto end = std::find_if(first, known.end(), replaced);
    const auto vouched = [&](const Pick& pick) { return pick.seed || agrees(fresh, pick); };
    if (!seeded || std::any_of(first, end, vouched)) kept.insert(kept.end(), first, end);
    first = std::find_if_not(end, known.end(), replaced);
  }
  known = std::move(kept);
}

void Correction::apply(Branch& fresh, std::map<int, Branch>& known) const {
  const auto seed = std::ranges::find_if(fresh, &Pick::seed);
  if (seed == fresh.end()) return;
  std::vector<Branch*> rivals;
  for (auto& [number, branch] : known) {
    if (!branch.empty() && !formBowTie(fresh, branch)) rivals.push_back(&branch);
  }
  const Interval held{reachOf(fresh, seed->x, rivals, -1), reachOf(fresh, seed->x, rivals, 1)};
  std::erase_if(fresh, [&](const Pick& pick) { return !held.contains(pick.x); });
  for (Branch* rival : rivals) yield(*rival, fresh, extentOf(fresh));
  std::erase_if(known, [](const auto& numbered) { return numbered.second.empty(); });
}

}  // namespace nipwave
