#include "nipwave/horizons/faults.hpp"

#include <numeric>

#include "nipwave/horizons/waveform.hpp"

namespace nipwave {
namespace {

constexpr int perPeriod = 6;
constexpr int halfSequence = 5 * perPeriod;
constexpr int greatestThrow = 5 * perPeriod;
constexpr int blockPicks = 6;       ///< how many stand for a fault block
constexpr double clearGain = 0.15;  ///< in correlation
constexpr size_t sharpZone = 4;
constexpr size_t blurredZone = 20;

/// The mean trace about the picks, flattened on them, for `half` steps above and below.
std::vector<double> sequenceAt(const Section& stack, std::span<const Pick> picks, double period, int half) {
  std::vector<double> values(2 * half + 1);
  for (const Pick& pick : picks) {
    const auto trace = stack.trace(stack.nearestTrace(pick.x));
    for (int i = -half; i <= half; ++i)
      values[half + i] += interpolate(trace, stack.vertical().position(pick.t0 + i * period / perPeriod));
  }
  return values;
}

/// About how many periods hold its energy: one or two for an event on its own, or for two that cross.
double eventCount(std::span<const double> sequence) {
  double sum = 0, squares = 0;
  for (size_t first = 0; first + perPeriod <= sequence.size(); first += perPeriod) {
    const auto part = sequence.subspan(first, perPeriod);
    const double level = std::sqrt(std::inner_product(part.begin(), part.end(), part.begin(), 0.0));
    sum += level;
    squares += level * level;
  }
  return squares > 0 ? sum * sum / squares : 0;
}

double likeness(std::span<const double> a, std::span<const double> b) {
  const auto dot = [](auto u, auto v) { return std::transform_reduce(u.begin(), u.end(), v.begin(), 0.0); };
  const double scale = std::sqrt(dot(a, a) * dot(b, b));
  return scale > 0 ? dot(a, b) / scale : 0;
}

/// Which of the layers about a horizon match those further along better after a shift.
enum class Shifted { None, Some, AboveAndBelow };

Shifted shiftBetween(const Section& stack, std::span<const Pick> near, std::span<const Pick> far, double period) {
  const auto before = sequenceAt(stack, near, period, halfSequence);
  if (eventCount(before) < 5) return Shifted::None;
  const auto after = sequenceAt(stack, far, period, halfSequence + greatestThrow);
  const auto match = [&](int lag, int first = 0, int count = 2 * halfSequence + 1) {
    return likeness(std::span(before).subspan(first, count),
                    std::span(after).subspan(greatestThrow + lag + first, count));
  };
  const auto bestMatch = [&](int leastLag, int mostLag) {
    std::pair best{-1.0, 0};
    for (int lag = leastLag; lag <= mostLag; ++lag) best = std::max({best, {match(lag), lag}, {match(-lag), -lag}});
    return best;
  };
  const auto level = bestMatch(0, perPeriod / 2 - 1);
  if (level.first + clearGain >= 1) return Shifted::None;
  const auto shifted = bestMatch(perPeriod / 2, greatestThrow);
  if (shifted.first <= std::max(0.5, level.first + clearGain)) return Shifted::None;
  constexpr int side = halfSequence - perPeriod / 2;
  const auto sideShifts = [&](int first) {
    return match(shifted.second, first, side) > std::max(0.6, match(level.second, first, side) + clearGain);
  };
  return sideShifts(0) && sideShifts(2 * halfSequence + 1 - side) ? Shifted::AboveAndBelow : Shifted::Some;
}

/// The first of `picks` at which the layers about it are more like those at the last than those at the first.
size_t firstOfFarBlock(const Section& stack, std::span<const Pick> picks, double period) {
  const auto sequence = [&](std::span<const Pick> some) { return sequenceAt(stack, some, period, halfSequence); };
  const auto near = sequence(picks.first(blockPicks)), far = sequence(picks.last(blockPicks));
  size_t first = blockPicks / 2;
  for (; first + 1 < picks.size(); ++first) {
    const auto here = sequence(picks.subspan(first, 1));
    if (likeness(here, far) > likeness(here, near)) break;
  }
  return first;
}

/// `zone` is how many picks to either side the fault may blur.
size_t picksBeforeThrow(const Section& stack, std::span<const Pick> walk, double period, size_t zone) {
  const auto waveformOf = [&](size_t i) { return Waveform(stack, stack.nearestTrace(walk[i].x), walk[i].t0, period); };
  const size_t side = zone + blockPicks;
  for (size_t middle = side; middle + side <= walk.size(); middle += std::max(sharpZone, zone / 2)) {
    const auto across = walk.subspan(middle - side, 2 * side);
    const Waveform sound = waveformOf(middle - zone - 1);
    size_t disturbed = middle - zone;
    while (disturbed < middle + zone && waveformOf(disturbed).correlation(sound) > 0.8) ++disturbed;
    const bool intact = disturbed == middle + zone;
    if (intact && zone > sharpZone) continue;  // over so many traces, layers drift apart without a fault
    const Shifted shift = shiftBetween(stack, across.first(blockPicks), across.last(blockPicks), period);
    if (shift != Shifted::None && !intact) return disturbed;
    // Layers that end against an unconformity also shift and leave its waveform as it is, but on one side only.
    if (shift == Shifted::AboveAndBelow) return middle - side + firstOfFarBlock(stack, across, period);
  }
  return walk.size();
}

}  // namespace

size_t picksBeforeFault(const Section& stack, std::span<const Pick> walk, double period) {
  return std::min(picksBeforeThrow(stack, walk, period, sharpZone), picksBeforeThrow(stack, walk, period, blurredZone));
}

}  // namespace nipwave
