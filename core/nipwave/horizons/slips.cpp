#include "nipwave/horizons/slips.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/sequences.hpp"
#include "nipwave/horizons/waveform.hpp"

namespace nipwave {
namespace {

constexpr int halfSequence = 5 * lagsPerPeriod;
constexpr int greatestThrow = 5 * lagsPerPeriod;
constexpr int blockPicks = 6;       ///< how many stand for a fault block
constexpr double clearGain = 0.15;  ///< in correlation
constexpr size_t sharpZone = 4;
constexpr size_t blurredZone = 20;

/// About how many periods hold its energy: one or two for an event on its own, or for two that cross.
double eventCount(std::span<const double> sequence) {
  double sum = 0, squares = 0;
  for (size_t first = 0; first + lagsPerPeriod <= sequence.size(); first += lagsPerPeriod) {
    const auto part = sequence.subspan(first, lagsPerPeriod);
    const double level = std::sqrt(innerProduct(part, part));
    sum += level;
    squares += level * level;
  }
  return squares > 0 ? sum * sum / squares : 0;
}

/// Which of the layers about a horizon match those further along better after a shift.
enum class Shifted { None, Some, AboveAndBelow };

Shifted shiftBetween(const Section& stack, std::span<const Pick> near, std::span<const Pick> far, double period) {
  const auto before = sequenceAlong(stack, near, period, halfSequence);
  if (eventCount(before) < 5) return Shifted::None;
  const auto after = sequenceAlong(stack, far, period, halfSequence + greatestThrow);
  const auto match = [&](int lag, int first = 0, int count = 2 * halfSequence + 1) {
    return likeness(std::span(before).subspan(first, count),
                    std::span(after).subspan(greatestThrow + lag + first, count));
  };
  const auto bestMatch = [&](int leastLag, int mostLag) {
    std::pair best{-1.0, 0};
    for (int lag = leastLag; lag <= mostLag; ++lag) best = std::max({best, {match(lag), lag}, {match(-lag), -lag}});
    return best;
  };
  const auto level = bestMatch(0, lagsPerPeriod / 2 - 1);
  if (level.first + clearGain >= 1) return Shifted::None;
  const auto shifted = bestMatch(lagsPerPeriod / 2, greatestThrow);
  if (shifted.first <= std::max(0.5, level.first + clearGain)) return Shifted::None;
  constexpr int side = halfSequence - lagsPerPeriod / 2;
  const auto sideShifts = [&](int first) {
    return match(shifted.second, first, side) > std::max(0.6, match(level.second, first, side) + clearGain);
  };
  return sideShifts(0) && sideShifts(2 * halfSequence + 1 - side) ? Shifted::AboveAndBelow : Shifted::Some;
}

/// The first of `picks` at which the layers about it are more like those at the last than those at the first.
size_t firstOfFarBlock(const Section& stack, std::span<const Pick> picks, double period) {
  const auto sequence = [&](std::span<const Pick> some) { return sequenceAlong(stack, some, period, halfSequence); };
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

/// Where a pick lies after time migration by its own attributes, which is where faults are drawn.
Point apexOf(const Pick& pick, const AttributeReader& reader) {
  const double a = reader.slopeOf(pick),
               c = 2 * pick.t0 * std::pow(std::cos(radians(pick.beta)), 2) * pick.kNip / reader.v0();
  if (!(c > 0) || std::isnan(a)) return {pick.x, pick.t0};
  return {pick.x - pick.t0 * a / (a * a + c), pick.t0 * std::sqrt(c / (a * a + c))};
}

size_t picksBeforeDrawnFault(const Tracker& tracker, std::span<const Pick> walk) {
  for (size_t i = 1; i < walk.size() && !tracker.faults().empty(); ++i) {
    if (crossesFault(tracker.faults(), apexOf(walk[i - 1], tracker.attributes()),
                     apexOf(walk[i], tracker.attributes())))
      return i;
  }
  return walk.size();
}

/// How many picks at the end of a walk are a diffraction's.
size_t tailOf(const Tracker& tracker, std::span<const Pick> walk) {
  const Section& stack = tracker.line().stack;
  const size_t blur = tracker.blurAt(walk.back());
  const size_t longest = std::min(4 * blur, walk.size() / 3);
  if (longest < 4) return 0;
  const auto amplitudeOf = [&](const Pick& pick) {
    return std::sqrt(Waveform(stack, stack.nearestTrace(pick.x), pick.t0, tracker.period()).energy());
  };
  const auto sound = walk.first(walk.size() - longest).last(longest);
  std::vector<double> amplitudes;
  std::ranges::transform(sound, std::back_inserter(amplitudes), amplitudeOf);
  const double edge = median(amplitudes) / 2;
  size_t tail = 0;
  while (tail < longest && amplitudeOf(walk[walk.size() - 1 - tail]) < edge) ++tail;
  if (tail < 3) return 0;
  // An event that only fades keeps its course.
  const Trend course = fitLine(walk.first(walk.size() - tail).last(std::min(2 * blur, walk.size() - tail)));
  return walk.back().t0 - course.at(walk.back().x) > tracker.period() / 8 ? tail : 0;
}

}  // namespace

size_t picksBeforeFault(const Tracker& tracker, std::span<const Pick> walk) {
  const Section& stack = tracker.line().stack;
  const double period = tracker.period();
  const auto slip = Sequences(stack, walk, period, tracker.blurAt(walk.front())).firstSlip();
  size_t count = std::min(picksBeforeDrawnFault(tracker, walk), slip ? static_cast<size_t>(*slip) : walk.size());
  for (const size_t zone : {blurredZone, sharpZone}) {
    // A throw beyond the nearest fault so far cannot matter.
    const auto searched = walk.first(std::min(walk.size(), count + 2 * (zone + blockPicks)));
    if (const size_t before = picksBeforeThrow(stack, searched, period, zone); before < searched.size())
      count = std::min(count, before);
  }
  return count;
}

void trimDiffractionTails(const Tracker& tracker, Branch& branch) {
  for (int end = 0; end < 2 && !branch.empty(); ++end) {
    const auto tail = branch.end() - static_cast<std::ptrdiff_t>(tailOf(tracker, branch));
    if (std::none_of(tail, branch.end(), [](const Pick& pick) { return pick.seed; })) branch.erase(tail, branch.end());
    std::ranges::reverse(branch);
  }
}

}  // namespace nipwave
