#include "nipwave/horizons/bow_tie.hpp"

#include <algorithm>
#include <cmath>

#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/waveform.hpp"

namespace nipwave {

bool archesLikeAFocus(std::span<const Pick> branch, double period, LengthUnit unit) {
  if (branch.size() < 4) return false;
  Branch squared(branch.begin(), branch.end());
  for (Pick& pick : squared) pick.t0 *= pick.t0;
  const Trend hyperbola = fitParabola(squared);
  std::vector<double> departures, sharpness;
  for (const Pick& pick : branch) {
    departures.push_back(std::abs(hyperbola.at(pick.x) - pick.t0 * pick.t0) / (2 * pick.t0));
    sharpness.push_back(pick.kN / pick.kNip);
  }
  // A diffraction has t^2 = t0^2 + 4 x^2 / v^2, and K_N = K_NIP. No rock is faster than this.
  const double fastest = 6000 / metresPer(unit);
  return hyperbola.curvature > 8 / (fastest * fastest) && quantile(departures, 0.8) < period / 2 &&
         !(quantile(sharpness, 0.75) < 0.8);
}

std::optional<Phase> reversePhase(const Section& stack, const Branch& branch, double period) {
  if (!archesLikeAFocus(branch, period, stack.unit())) return {};
  const size_t third = branch.size() / 3;
  const double phase = waveletPhase(stack, std::span(branch).subspan(third, branch.size() - 2 * third), period);
  if (std::abs(std::abs(phase) - 90) > 40) return {};
  return phase > 0 ? Phase::Falling : Phase::Rising;
}

std::optional<double> cuspBetween(const Branch& reverse, const Branch& flank, int side, double period) {
  const int count = static_cast<int>(reverse.size());
  const auto pickAt = [&](int i) -> const Pick& { return reverse[side > 0 ? i : count - 1 - i]; };
  const auto gapAt = [&](int i) { return pickAt(i).t0 - timeAt(flank, pickAt(i).x); };
  double widest = 0;
  int last = -1, next = 0;
  for (; next < count && !(gapAt(next) < 0.4 * period); ++next) {
    if (std::isnan(gapAt(next))) continue;
    widest = std::max(widest, gapAt(next));
    last = next;
  }
  // Either may have been lost in the interference just short of the cusp.
  const bool merges = next < count || (last >= 0 && gapAt(last) < period && gapAt(last) < 0.7 * widest);
  if (!merges || widest < 0.6 * period) return {};
  // Two flanks also close in on each other, but then one passes through, or runs on far beyond the other.
  for (; next < count; ++next)
    if (gapAt(next) < -0.6 * period) return {};
  if (count - last > 3 * (last + 1)) return {};
  return pickAt(last).x;
}

void cutBeyond(Branch& branch, double x, int side) {
  std::erase_if(branch, [&](const Pick& pick) { return (pick.x - x) * side > 0; });
}

bool flanksCross(const Branch& left, const Branch& right, double period) {
  if (left.size() < 2 || right.size() < 2 || left.front().x >= right.front().x || left.back().x >= right.back().x)
    return false;
  const double from = right.front().x, to = left.back().x;
  if (from > to) return false;
  return slopeAt(left, to) > slopeAt(right, from) && timeAt(left, from) < right.front().t0 + period / 2 &&
         timeAt(right, to) < left.back().t0 + period / 2;
}

}  // namespace nipwave
