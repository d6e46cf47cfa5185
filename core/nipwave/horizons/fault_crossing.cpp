#include "nipwave/horizons/fault_crossing.hpp"

#include <map>
#include <optional>
#include <ranges>

#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/sequences.hpp"

namespace nipwave {
namespace {

constexpr int comparedLags = 4 * lagsPerPeriod;  ///< above the event, and again below it
constexpr int furthestLag = 8 * lagsPerPeriod;   ///< the greatest throw
constexpr double leastLead = 0.2;
/// In blurs. The block that is compared reaches from each of these to twice as far from the fault.
constexpr std::array blockDistances{2, 3, 4, 6};

/// A line that goes on from `end` parallel to the beds beyond it, which need not dip at `slope` as those before do. It
/// has a point on each of `count` traces, or as many as the section has.
std::vector<Pick> courseBeyond(const Section& stack, Pick end, double slope, int side, int count, double period) {
  constexpr int tracesPerStep = 3;
  constexpr int trials = 6;  // to either side, up to a quarter of a period
  constexpr double memory = 0.7;
  std::vector<Pick> course;
  std::vector<double> recent(2 * comparedLags + 1);
  const auto sequenceAt = [&](Pick place) { return sequenceAlong(stack, {&place, 1}, period, comparedLags); };
  double shift = 0;
  for (int trace = stack.nearestTrace(end.x) + side; std::ssize(course) < count; trace += side) {
    if (trace < 0 || trace >= stack.traceCount()) break;
    Pick& place = course.emplace_back(Pick{stack.x(trace), end.t0 + slope * (stack.x(trace) - end.x) + shift});
    if (course.size() % tracesPerStep != 0) continue;
    std::pair<double, double> best{0, 0};
    for (int trial = -trials; trial <= trials; ++trial) {
      const double step = period / 4 * trial / trials;
      if (const double overlap = innerProduct(recent, sequenceAt({place.x, place.t0 + step})); overlap > best.first)
        best = {overlap, step};
    }
    shift += best.second;
    place.t0 += best.second;
    std::ranges::transform(recent, sequenceAt(place), recent.begin(),
                           [](double old, double fresh) { return memory * old + fresh; });
  }
  return course;
}

struct Match {
  int lag = 0;
  double lead = 0;  ///< over the best other throw
};

/// `far` reaches further than `near` by the greatest throw.
std::optional<Match> matchBetween(std::vector<double> near, std::span<const double> far) {
  const auto matchAt = [&](int lag) { return likeness(near, far.subspan(furthestLag + lag, near.size())); };
  int best = 0;
  double rival = 0;
  for (int lag = -furthestLag; lag <= furthestLag; ++lag) {
    if (matchAt(lag) > matchAt(best)) best = lag;
  }
  for (int lag = -furthestLag; lag <= furthestLag; ++lag) {
    if (std::abs(lag - best) > lagsPerPeriod / 2) rival = std::max(rival, matchAt(lag));
  }
  // Large throws are rare, so they need a better match.
  const double needed = 0.6 + 0.3 * std::abs(best) / furthestLag;
  const Match match{best, matchAt(best) - rival};
  if (matchAt(best) < needed || match.lead < leastLead) return {};
  // A lone wavelet matches any other, so beyond a small throw its neighbours must match too.
  std::fill_n(near.begin() + comparedLags - lagsPerPeriod, 2 * lagsPerPeriod + 1, 0.0);
  if (std::abs(best) > 3 * lagsPerPeriod && matchAt(best) < 0.4) return {};
  return match;
}

}  // namespace

std::vector<Pick> placesBeyondFault(const Section& stack, std::span<const Pick> walk, double period, int blur) {
  if (std::ssize(walk) <= blockDistances.front() * blur) return {};
  // The block on the walk's side, which is nearer to the fault if the walk is short.
  const auto blockOfWalk = [walk](size_t distance) {
    const size_t size = std::min(distance, walk.size() / 2);
    return walk.last(2 * size).first(size);
  };
  const int side = walk.back().x > walk.front().x ? 1 : -1;
  const std::vector<Pick> course = courseBeyond(stack, walk.back(), fitLine(blockOfWalk(2 * blur)).slope, side,
                                                2 * blockDistances.back() * blur, period);
  std::multimap<double, Pick, std::greater<>> byLead;
  for (const int blurs : blockDistances) {
    const size_t distance = blurs * blur;
    if (course.size() < distance + blur) break;
    const auto block = std::span(course).subspan(distance, std::min(distance, course.size() - distance));
    const auto match = matchBetween(sequenceAlong(stack, blockOfWalk(distance), period, comparedLags),
                                    sequenceAlong(stack, block, period, comparedLags + furthestLag));
    const Pick& middle = block[block.size() / 2];
    if (match) byLead.emplace(match->lead, Pick{middle.x, middle.t0 + match->lag * period / lagsPerPeriod});
  }
  const auto places = std::views::values(byLead);
  return {places.begin(), places.end()};
}

}  // namespace nipwave
