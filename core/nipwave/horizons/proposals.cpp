#include "nipwave/horizons/proposals.hpp"

#include <set>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/spreading.hpp"
#include "nipwave/horizons/waveform.hpp"

namespace nipwave {
namespace {

constexpr int searchedTraces = 48;
constexpr int mostAttempts = 300;

struct Candidate {
  double strength = 0;
  Pick at;
};

/// The lobes that are the strongest within a period, on traces spread along the line; the strongest first. Those
/// below `leastShare` of a trace's usual strongest are left out: where no reflection can be followed far, the faint
/// edge of a mute must not win by its length.
std::vector<Candidate> candidateSeeds(const Tracker& tracker, double leastShare) {
  const Section& stack = tracker.line().stack;
  const int stride = std::max(stack.traceCount() / searchedTraces, 1);
  std::vector<Candidate> candidates;
  std::vector<double> strongest;
  for (int trace = stride / 2; trace < stack.traceCount(); trace += stride) {
    strongest.push_back(0);
    for (const Phase phase : {Phase::Peak, Phase::Trough}) {
      for (const Feature& lobe : featuresIn(stack, trace, stack.vertical().range(), phase)) {
        const IndexRange near = stack.vertical().within({lobe.time - tracker.period(), lobe.time + tracker.period()});
        const auto stronger = [&](float value) { return std::abs(value) > lobe.strength; };
        if (std::ranges::any_of(stack.trace(trace).subspan(near.begin, near.size()), stronger)) continue;
        const Pick pick = tracker.attributes().pickAt(trace, lobe.time);
        candidates.push_back({lobe.strength * std::fmin(pick.coherence, 1), pick});
        strongest.back() = std::max(strongest.back(), candidates.back().strength);
      }
    }
  }
  const double least = leastShare * median(std::move(strongest));
  std::erase_if(candidates, [least](const Candidate& one) { return one.strength < least; });
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::strength);
  return candidates;
}

struct Proposal {
  std::vector<Branch> branches;
  double strength = 0;
  double length = 0;  ///< in percent of the line

  void measure(const Tracker& tracker) {
    const Section& stack = tracker.line().stack;
    std::set<int> traces;
    for (const Branch& branch : branches) {
      for (const Pick& pick : branch) {
        const int trace = stack.nearestTrace(pick.x);
        if (traces.insert(trace).second)
          strength +=
              std::fmin(pick.coherence, 1) * std::sqrt(Waveform(stack, trace, pick.t0, tracker.period()).energy());
      }
    }
    length = 100.0 * traces.size() / stack.traceCount();
  }
};

bool runsNear(std::span<const Branch> branches, const Pick& point, double reach) {
  return std::ranges::any_of(
      branches, [&](const Branch& branch) { return std::abs(timeAt(branch, point.x) - point.t0) < reach; });
}

/// Whether most of the picks are a side lobe, or a repeat, of what is already taken.
bool mostlyTaken(const Branch& branch, std::span<const Branch> taken, double period) {
  return 2 * std::ranges::count_if(branch, [&](const Pick& pick) { return runsNear(taken, pick, 0.8 * period); }) >
         std::ssize(branch);
}

/// A reflection has lobes of the other sign beside its own. What NMO makes of a direct wave is stretched far beyond
/// that.
bool isWavelet(const Branch& branch, const Tracker& tracker) {
  const Section& stack = tracker.line().stack;
  double middle = 0, beside = 0;
  for (const Pick& pick : branch) {
    const auto at = [&](double periods) {
      return interpolate(stack.trace(stack.nearestTrace(pick.x)),
                         stack.vertical().position(pick.t0 + periods * tracker.period()));
    };
    middle += at(0);
    beside += (at(-0.5) + at(0.5)) / 2;
  }
  return beside * middle <= 0.3 * middle * middle;
}

/// Noise lines up over a CRS aperture or so, and can be followed further only by zigzagging.
bool continuous(const Branch& branch, const Tracker& tracker) {
  const Section& stack = tracker.line().stack;
  if (12 * std::ssize(branch) < stack.traceCount() || !isWavelet(branch, tracker)) return false;
  std::vector<double> semblances;
  for (size_t i = 0; i < branch.size(); i += 1 + branch.size() / 32) {
    const Pick& pick = branch[i];
    semblances.push_back(
        slantSemblance(stack, stack.nearestTrace(pick.x), pick.t0, slopeAt(branch, pick.x), tracker.period(), 4));
  }
  return median(semblances) > 0.5;
}

/// Whether `right` comes up out of the trough that `left` runs into: a bow-tie whose reverse branch was not found.
bool takesUp(const Branch& left, const Branch& right, const Tracker& tracker) {
  const double spacing = tracker.line().stack.spacing(), gap = right.front().x - left.back().x;
  if (gap > 12 * spacing || -2 * gap > std::min(extentOf(left).length(), extentOf(right).length())) return false;
  const double middle = left.back().x + gap / 2, reach = std::abs(gap) / 2 + 4 * spacing;
  const auto flank = [&](const Branch& branch) {
    Branch near;
    std::ranges::copy_if(branch, std::back_inserter(near),
                         [&](const Pick& pick) { return std::abs(pick.x - middle) <= reach; });
    return fitLine(near);
  };
  const Trend down = flank(left), up = flank(right);
  const double closing = down.slope - up.slope;
  return closing * 10 * spacing > tracker.period() && std::abs(down.at(middle) - up.at(middle)) < closing * reach;
}

bool oneReflection(const Proposal& a, const Proposal& b, const Tracker& tracker) {
  const auto leadsInto = [&](const Proposal& left, const Proposal& right) {
    return takesUp(std::ranges::max(left.branches, {}, [](const Branch& branch) { return branch.back().x; }),
                   std::ranges::min(right.branches, {}, [](const Branch& branch) { return branch.front().x; }),
                   tracker);
  };
  return leadsInto(a, b) || leadsInto(b, a);
}

/// Tracks the seed at `first`, and on other threads the next few that are likely to be wanted after it. That changes no
/// result, as tracking from one seed does not depend on another.
void trackAhead(const Tracker& tracker, std::span<const Candidate> candidates, int first,
                std::span<const Branch> visited, std::map<int, std::vector<Branch>>& tracked) {
  std::vector<int> chosen;
  for (int i = first; i < std::ssize(candidates) && std::ssize(chosen) < threadCount(); ++i) {
    const Pick& seed = candidates[i].at;
    const auto perhapsSameEvent = [&](int other) { return std::abs(candidates[other].at.t0 / seed.t0 - 1) < 0.15; };
    const auto passes = [&](const auto& ahead) { return runsNear(ahead.second, seed, tracker.period()); };
    if (i == first || !(tracked.contains(i) || std::ranges::any_of(chosen, perhapsSameEvent) ||
                        runsNear(visited, seed, tracker.period()) || std::ranges::any_of(tracked, passes))) {
      chosen.push_back(i);
    }
  }
  for (const int index : chosen) tracked[index];
  parallelFor(static_cast<int>(chosen.size()), [&](int i) {
    const Pick& seed = candidates[chosen[i]].at;
    tracked.at(chosen[i]) = tracker.branchesFrom(seed.x, seed.t0);
  });
}

std::vector<Proposal> trackedCandidates(const Tracker& tracker, std::vector<Branch> taken, double leastShare,
                                        Progress progress) {
  std::vector<Proposal> proposals;
  std::vector<Branch> visited = taken;
  int attempts = 0;
  const std::vector<Candidate> candidates = candidateSeeds(tracker, leastShare);
  std::map<int, std::vector<Branch>> tracked;
  for (int i = 0; i < std::ssize(candidates); ++i) {
    if (runsNear(visited, candidates[i].at, tracker.period())) continue;
    if (++attempts > mostAttempts) break;
    progress.report(static_cast<double>(attempts) / mostAttempts);
    if (!tracked.contains(i)) trackAhead(tracker, candidates, i, visited, tracked);
    Proposal fresh{std::move(tracked.extract(i).mapped())};
    std::erase_if(fresh.branches, [](const Branch& branch) { return branch.empty(); });
    visited.insert(visited.end(), fresh.branches.begin(), fresh.branches.end());
    std::erase_if(fresh.branches, [&](const Branch& branch) { return mostlyTaken(branch, taken, tracker.period()); });
    if (std::ranges::none_of(fresh.branches, [&](const Branch& branch) { return continuous(branch, tracker); }))
      continue;
    taken.insert(taken.end(), fresh.branches.begin(), fresh.branches.end());
    std::erase_if(proposals, [&](const Proposal& earlier) {
      if (!oneReflection(earlier, fresh, tracker)) return false;
      fresh.branches.insert(fresh.branches.begin(), earlier.branches.begin(), earlier.branches.end());
      return true;
    });
    proposals.push_back(std::move(fresh));
  }
  for (Proposal& proposal : proposals) proposal.measure(tracker);
  return proposals;
}

double middleTime(const Horizon& horizon) {
  std::vector<double> times(horizon.picks.size());
  std::ranges::transform(horizon.picks, times.begin(), &Pick::t0);
  return median(times);
}

}  // namespace

Parameters parametersOf(ProposalOptions& options) {
  constexpr bool advanced = true;
  return {
      {"most-horizons", &options.most, phrase("Most proposals"), phrase("How many horizons are proposed at most."),
       Quantity::None, Interval{1, 100}, advanced},
      {"min-length", &options.minLength, phrase("Shortest proposal"),
       phrase("The share of the line that a proposed horizon must cover."), Quantity::Percent, Interval{0, 100},
       advanced},
      {"min-strength", &options.minStrength, phrase("Weakest proposal"),
       phrase("The summed amplitude that a proposed horizon must have, as a share of the strongest one's."),
       Quantity::Percent, Interval{0, 100}, advanced},
      {"min-separation", &options.minSeparation, phrase("Least separation"),
       phrase("How far apart proposed horizons must be, as a share of the deeper one's time. The velocity of a thinner "
              "layer is unstable."),
       Quantity::Percent, Interval{0, 90}, advanced},
  };
}

std::vector<Horizon> proposeHorizons(const Tracker& tracker, std::span<const Horizon> known,
                                     const ProposalOptions& options, Progress progress) {
  Proposal picked;
  double strongest = 0;
  for (const Horizon& horizon : known) {
    Proposal one;
    for (auto& [number, branch] : branchesOf(horizon)) one.branches.push_back(std::move(branch));
    one.measure(tracker);
    strongest = std::max(strongest, one.strength);
    std::ranges::move(one.branches, std::back_inserter(picked.branches));
  }

  // A horizon that spans the line is worth more to an inversion than one of its fault blocks.
  TrackingOptions crossing = tracker.options();
  crossing.crossFaults = true;
  const Tracker across(tracker.line(), crossing, {tracker.faults().begin(), tracker.faults().end()});
  auto proposals = trackedCandidates(across, std::move(picked.branches), options.minStrength / 100 / 2, progress);
  std::erase_if(proposals, [&](const Proposal& proposal) { return proposal.length < options.minLength; });
  std::ranges::stable_sort(proposals, std::greater(), &Proposal::strength);
  std::vector<EventCandidate> candidates;
  for (Proposal& proposal : proposals) {
    strongest = std::max(strongest, proposal.strength);
    if (proposal.strength < options.minStrength / 100 * strongest) break;
    // Nobody has vouched for these, so their seeds neither correct each other nor stand in the way of the user's.
    for (Branch& branch : proposal.branches) {
      for (Pick& pick : branch) pick.seed = false;
    }
    candidates.push_back({tracker.merged({}, std::move(proposal.branches)), proposal.strength});
  }
  std::vector<Horizon> found =
      spreadHorizons(tracker, std::move(candidates), known, {options.most, options.minSeparation / 100});

  std::ranges::stable_sort(found, {}, middleTime);
  std::vector<Horizon> named(known.begin(), known.end());
  for (Horizon& horizon : found) {
    horizon.name = nextHorizonName(named);
    named.push_back({horizon.name});
  }
  progress.report(1);
  return found;
}

std::string nextHorizonName(std::span<const Horizon> horizons) {
  for (int number = 1;; ++number)
    if (auto name = std::string("H").append(std::to_string(number));
        std::ranges::find(horizons, name, &Horizon::name) == horizons.end())
      return name;
}

}  // namespace nipwave
