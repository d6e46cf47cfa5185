#include "nipwave/horizons/faults.hpp"

#include <numeric>

#include "nipwave/horizons/waveform.hpp"

namespace nipwave {
namespace {

constexpr int perPeriod = 6;
constexpr int halfSequence = 5 * perPeriod;
constexpr int greatestThrow = 5 * perPeriod;
constexpr int blockPicks = 6;  ///< how many stand for a fault block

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

bool thrown(const Section& stack, std::span<const Pick> near, std::span<const Pick> far, double period) {
  const auto before = sequenceAt(stack, near, period, halfSequence);
  if (eventCount(before) < 5) return false;
  const auto after = sequenceAt(stack, far, period, halfSequence + greatestThrow);
  const double energy = std::inner_product(before.begin(), before.end(), before.begin(), 0.0);
  double level = -1, shifted = -1;
  for (int lag = -greatestThrow; lag <= greatestThrow; ++lag) {
    const auto other = std::span(after).subspan(greatestThrow + lag, before.size());
    const double match = std::inner_product(other.begin(), other.end(), before.begin(), 0.0) /
                         std::sqrt(energy * std::inner_product(other.begin(), other.end(), other.begin(), 0.0));
    double& best = 2 * std::abs(lag) < perPeriod ? level : shifted;
    best = std::max(best, match);
  }
  return shifted > 0.5 && shifted > level + 0.15;
}

/// `zone` is how many picks to either side the fault may blur.
size_t picksBeforeThrow(const Section& stack, std::span<const Pick> walk, double period, size_t zone) {
  const auto waveformOf = [&](size_t i) { return Waveform(stack, stack.nearestTrace(walk[i].x), walk[i].t0, period); };
  const size_t side = zone + blockPicks;
  for (size_t middle = side; middle + side <= walk.size(); middle += 3) {
    // Layers that end against an unconformity shift too, but leave the waveform along it as it is.
    const Waveform sound = waveformOf(middle - zone - 1);
    size_t disturbed = middle - zone;
    while (disturbed < middle + zone && waveformOf(disturbed).correlation(sound) > 0.8) ++disturbed;
    if (disturbed < middle + zone &&
        thrown(stack, walk.subspan(middle - side, blockPicks), walk.subspan(middle + zone, blockPicks), period))
      return disturbed;
  }
  return walk.size();
}

}  // namespace

size_t picksBeforeFault(const Section& stack, std::span<const Pick> walk, double period) {
  return std::min(picksBeforeThrow(stack, walk, period, 4), picksBeforeThrow(stack, walk, period, 20));
}

}  // namespace nipwave
