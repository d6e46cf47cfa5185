#include "nipwave/horizons/tracking.hpp"

#include <ranges>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/bow_tie.hpp"
#include "nipwave/horizons/corrections.hpp"
#include "nipwave/horizons/fault_crossing.hpp"
#include "nipwave/horizons/follower.hpp"
#include "nipwave/horizons/slips.hpp"
#include "nipwave/horizons/waveform.hpp"

namespace nipwave {
namespace {

/// Fewer picks than this are a chance alignment of noise.
constexpr size_t shortestBranch = 3;

const StackedLine* trackable(const StackedLine& line) {
  if (line.stack.empty()) throw Error(phrase("The section has no samples to pick on."));
  if (line.stack.domain() != Domain::Time) throw Error(phrase("The section is in depth. Horizons are picked in time."));
  return &line;
}

bool passesThrough(const Branch& branch, const Pick& point, double period) {
  return std::abs(timeAt(branch, point.x) - point.t0) < 0.4 * period;
}

/// Takes from `fresh` what repeats `known`. Returns whether the two are one branch.
bool takeRepeats(Branch& fresh, const Branch& known, double period, double spacing) {
  const auto repeats = [&](const Pick& pick) {
    const double parting = std::abs(slopeAt(known, pick.x) - slopeAt(fresh, pick.x)) * spacing;
    return passesThrough(known, pick, period) && !(parting > period / 10);
  };
  Branch rest;
  bool met = false, parted = false;
  for (const Pick& pick : fresh) {
    const bool repeat = repeats(pick), taken = std::ranges::binary_search(known, pick.x, {}, &Pick::x);
    met |= repeat;
    parted |= extentOf(known).contains(pick.x) && !passesThrough(known, pick, period);
    if (!taken || !passesThrough(known, pick, period)) rest.push_back(pick);
  }
  if (met && !parted) {
    fresh = std::move(rest);
    return true;
  }
  // Events that only cross keep all their picks; one that has run onto another loses that stretch.
  if (std::ranges::count_if(fresh, repeats) > 5) {
    rest.clear();
    std::ranges::remove_copy_if(fresh, std::back_inserter(rest), repeats);
    fresh = std::move(rest);
  }
  return false;
}

/// A click on picks that are there already vouches for them.
void inheritSeeds(Branch& known, const Branch& fresh, double period) {
  for (const Pick& pick : fresh) {
    if (!pick.seed || !passesThrough(known, pick, period)) continue;
    std::ranges::lower_bound(known, pick.x, {}, &Pick::x)->seed = true;
  }
}

/// Cuts a reverse branch and a flank, if that is what they are, where they merge.
void trimCusp(Branch& reverse, Branch& flank, double period, LengthUnit unit) {
  if (!archesLikeAFocus(reverse, period, unit)) return;
  for (const int side : {-1, 1}) {
    if (const auto cusp = cuspBetween(reverse, flank, side, period)) {
      cutBeyond(reverse, *cusp, side);
      cutBeyond(flank, *cusp, side);
    }
  }
}

void requireOnLine(const Seed& seed, const Section& stack) {
  const double margin = stack.spacing(), first = stack.x(0), last = stack.x(stack.traceCount() - 1);
  if (!Interval{first - margin, last + margin}.contains(seed.x))
    throw Error(phrase("The seed of %1 at x = %2 is off the line, which runs from %3 to %4 %5.", seed.horizon, seed.x,
                       first, last, symbol(stack.unit())));
  if (const Interval time = stack.vertical().range(); !time.contains(seed.t0))
    throw Error(phrase("The seed of %1 at t = %2 is off the section, which runs from %3 to %4 s. Times are in seconds.",
                       seed.horizon, seed.t0, time.low, time.high));
}

}  // namespace

Tracker::Tracker(const StackedLine& line, const TrackingOptions& options, std::vector<Fault> faults)
    : line_(trackable(line)), options_(resolved(options, line)), reader_(line), faults_(std::move(faults)) {}

int Tracker::blurAt(const Pick& pick) const {
  // A section without attributes may be migrated, and then only its bandwidth blurs it.
  constexpr int least = 6;
  const double velocity = std::sqrt(2 * reader_.v0() / (pick.t0 * pick.kNip));
  const double traces = velocity / 4 * std::sqrt(pick.t0 * period()) / line_->stack.spacing();
  return traces > least ? static_cast<int>(std::min(traces, 60.0)) : least;
}

double Tracker::dipOf(const Pick& pick) const {
  const double stated = reader_.slopeOf(pick);
  return std::isnan(stated) ? scannedSlope(line_->stack, line_->stack.nearestTrace(pick.x), pick.t0, period(), 6)
                            : stated;
}

Pick Tracker::pickAt(double x, double t0, double slope) const {
  const int trace = line_->stack.nearestTrace(x);
  const double time = line_->stack.vertical().range().clamp(t0);
  const auto feature = snapped(*line_, trace, time, options_.snap, period() / 2);
  return reader_.pickAt(trace, feature ? feature->time : time, slope);
}

std::optional<Tracker::Event> Tracker::eventAt(int trace, double time, Snap polarity) const {
  const Section& stack = line_->stack;
  const bool onWavelet = options_.snap != Snap::Coherence && options_.snap != Snap::None;
  const bool alike = options_.snap == Snap::Automatic && polarity != Snap::Automatic;
  auto start = alike ? snapped(*line_, trace, time, polarity, 0.35 * period()) : std::nullopt;
  if (!start) start = snapped(*line_, trace, time, onWavelet ? options_.snap : Snap::Automatic, 0.6 * period());
  if (!start) return {};
  Event event{followEvent(*this, trace, *start), start->phase};
  if (event.picks.size() < shortestBranch) return {};
  const auto arrival = options_.snap == Snap::Automatic ? reversePhase(stack, event.picks, period()) : std::nullopt;
  if (!arrival) return event;

  const Phase zero = *arrival;
  const Pick middle = event.picks[event.picks.size() / 2];
  const int middleTrace = stack.nearestTrace(middle.x);
  const double expected = middle.t0 + (turned(event.phase) == zero ? 1 : -1) * period() / 4;
  const auto zeros = featuresIn(stack, middleTrace, {expected - period() / 4, expected + period() / 4}, zero);
  if (zeros.empty()) return event;
  Event reverse{followEvent(*this, middleTrace, zeros.front()), zero, true};
  return reverse.picks.size() < shortestBranch ? event : reverse;
}

// The partner lies a period or so below a flank, or above a reverse branch, a little way back from the cusp.
std::optional<Tracker::Event> Tracker::partnerOf(const Event& event, int side) const {
  const Section& stack = line_->stack;
  const int count = static_cast<int>(event.picks.size());
  std::vector<Branch> tried;
  for (int back = 0; back < std::min(count, 120); back += 2 + back / 8) {
    const Pick& pick = event.picks[side > 0 ? count - 1 - back : back];
    const int trace = stack.nearestTrace(pick.x);
    const double time = pick.t0 + (event.reverse ? -1.2 : 1.2) * period();
    const auto lobe = snapped(*line_, trace, time, Snap::Automatic, 0.6 * period());
    if (!lobe || Waveform(stack, trace, lobe->time, period()).energy() <
                     0.1 * Waveform(stack, trace, pick.t0, period()).energy())
      continue;
    const auto known = [&](const Branch& branch) { return passesThrough(branch, {pick.x, lobe->time}, period()); };
    if (std::ranges::any_of(tried, known)) continue;
    auto other = eventAt(trace, lobe->time);
    if (!other) continue;
    const Event &reverse = event.reverse ? event : *other, &flank = event.reverse ? *other : event;
    if (reverse.reverse && !flank.reverse && reverse.phase == turned(flank.phase) &&
        cuspBetween(reverse.picks, flank.picks, side, period()))
      return other;
    tried.push_back(std::move(other->picks));
    if (tried.size() > 6) break;
  }
  return {};
}

// A diffraction also leaves a reflection at a tangent, so a reverse branch counts only if a second flank completes it.
std::vector<Tracker::Event> Tracker::bowTiesFrom(Event& start, int side) const {
  std::vector<Event> found;
  for (Event* flank = &start;; flank = &found.back()) {
    auto reverse = partnerOf(*flank, side);
    auto next = reverse ? partnerOf(*reverse, -side) : std::nullopt;
    if (!next) break;
    if (!flanksCross(side > 0 ? flank->picks : next->picks, side > 0 ? next->picks : flank->picks, period())) break;
    trimCusp(reverse->picks, flank->picks, period(), line_->stack.unit());
    trimCusp(reverse->picks, next->picks, period(), line_->stack.unit());
    found.push_back(std::move(*reverse));
    found.push_back(std::move(*next));
  }
  return found;
}

std::vector<Branch> Tracker::blocksBeyond(Branch start, Phase phase, int side) const {
  const Section& stack = line_->stack;
  std::vector<Branch> blocks;
  for (Branch walk = std::move(start);; walk = blocks.back()) {
    if (side < 0) std::ranges::reverse(walk);
    const int blur = blurAt(walk.back());
    std::optional<Branch> next;
    for (const Pick& place : placesBeyondFault(stack, walk, period(), blur)) {
      const int trace = stack.nearestTrace(place.x);
      const auto lobes = featuresIn(stack, trace, {place.t0 - period() / 3, place.t0 + period() / 3}, phase);
      if (lobes.empty()) continue;
      next = followEvent(*this, trace, lobes.front());
      if (next) cutBeyond(*next, walk.back().x + side * stack.spacing() / 2, -side);
      if (next && std::ssize(*next) >= 2 * blur) break;
      next.reset();
    }
    if (!next) return blocks;
    trimDiffractionTails(*this, blocks.emplace_back(std::move(*next)));
  }
}

Snap Tracker::polarityOf(std::span<const Pick> points) const {
  const Section& stack = line_->stack;
  double sum = 0, sizes = 0;
  for (const Pick& point : points) {
    const double value = interpolate(stack.trace(stack.nearestTrace(point.x)), stack.vertical().position(point.t0));
    sum += value;
    sizes += std::abs(value);
  }
  if (points.size() < 3 || !(std::abs(sum) > sizes / 2)) return Snap::Automatic;
  return sum > 0 ? Snap::Peak : Snap::Trough;
}

std::vector<Branch> Tracker::branchesFrom(double x, double t0, Snap polarity) const {
  const int nearest = line_->stack.nearestTrace(x);
  std::optional<Event> start;
  for (const int aside : {0, 1, -1, 2, -2}) {  // the trace under the click may be dead
    if (nearest + aside >= 0 && nearest + aside < line_->stack.traceCount())
      start = eventAt(nearest + aside, t0, polarity);
    if (start) break;
  }
  if (!start) return {};

  std::vector<Branch> branches(1);
  for (const int side : {-1, 1}) {
    if (!options_.bowTies || options_.snap != Snap::Automatic) break;
    auto flank = start->reverse ? partnerOf(*start, side) : std::nullopt;
    if (start->reverse && !flank) continue;
    if (flank) trimCusp(start->picks, flank->picks, period(), line_->stack.unit());
    // A flank that meets the reverse branch on one side runs out to the other.
    for (Event& event : flank ? bowTiesFrom(*flank, -side) : bowTiesFrom(*start, side))
      branches.push_back(std::move(event.picks));
    if (flank) branches.push_back(std::move(flank->picks));
  }
  Branch& own = branches.front() = std::move(start->picks);
  const auto nearestPick = [x](Branch& branch) {
    return std::ranges::min_element(branch, {}, [x](const Pick& pick) { return std::abs(pick.x - x); });
  };
  if (own.empty()) return branches;
  nearestPick(own)->seed = true;
  if (branches.size() == 1 && !start->reverse) trimDiffractionTails(*this, own);

  if (options_.snap == Snap::Coherence)
    for (Pick& pick : branches.front()) pick = pickAt(pick.x, pick.t0, reader_.slopeOf(pick));
  if (options_.snap == Snap::None) {
    const double shift = t0 - timeAt(branches.front(), extentOf(branches.front()).clamp(x));
    for (Pick& pick : branches.front()) pick = pickAt(pick.x, pick.t0 + shift, reader_.slopeOf(pick));
  }
  nearestPick(own)->seed = true;
  if (!options_.crossFaults || branches.size() > 1) return branches;
  for (const int side : {-1, 1})
    std::ranges::move(blocksBeyond(branches.front(), start->phase, side), std::back_inserter(branches));
  return branches;
}

Horizon Tracker::merged(Horizon horizon, std::vector<Branch> found) const {
  if (found.empty()) return horizon;
  auto branches = branchesOf(horizon);
  int unused = unusedBranch(horizon);
  const double spacing = line_->stack.spacing();
  for (Branch& fresh : found) {
    if (fresh.empty()) continue;
    Correction{line_->stack, period(), blurAt(fresh[fresh.size() / 2])}.apply(fresh, branches);
    std::optional<int> number;
    for (auto& [other, known] : branches) {
      inheritSeeds(known, fresh, period());
      trimCusp(fresh, known, period(), line_->stack.unit());
      trimCusp(known, fresh, period(), line_->stack.unit());
      if (takeRepeats(fresh, known, period(), spacing) && !number) number = other;
    }
    if (!number && fresh.size() < shortestBranch) continue;
    if (!number) number = unused++;
    Branch& branch = branches[*number];
    for (Pick& pick : fresh) pick.branch = *number;
    branch.insert(branch.end(), fresh.begin(), fresh.end());
    std::ranges::stable_sort(branch, {}, &Pick::x);
  }

  Branch picks;
  for (const auto& [number, branch] : branches) picks.insert(picks.end(), branch.begin(), branch.end());
  const auto places = [](const std::vector<Pick>& all) {
    std::map<std::pair<double, double>, bool> seeds;
    for (const Pick& pick : all) seeds[{pick.x, pick.t0}] = pick.seed;
    return seeds;
  };
  // Where no pick has moved, the horizon keeps its order, which the user may have set.
  const auto now = places(picks), before = places(horizon.picks);
  if (std::ranges::equal(std::views::keys(now), std::views::keys(before))) {
    for (Pick& pick : horizon.picks) pick.seed = now.at({pick.x, pick.t0});
    return horizon;
  }
  if (horizon.picks.empty()) horizon.v0 = reader_.v0();
  horizon.picks = std::move(picks);
  horizon.ordered = false;
  return horizon;
}

Horizon Tracker::tracked(Horizon horizon, double x, double t0) const {
  std::vector<Branch> found = branchesFrom(x, t0, polarityOf(horizon.picks));
  return merged(std::move(horizon), std::move(found));
}

std::vector<Horizon> trackSeeds(const StackedLine& line, const std::vector<Seed>& seeds, const TrackingOptions& options,
                                Progress progress, std::vector<Fault> faults) {
  const Tracker tracker(line, options, std::move(faults));
  for (const Seed& seed : seeds) requireOnLine(seed, line.stack);

  std::vector<Horizon> horizons;
  for (size_t i = 0; i < seeds.size(); ++i) {
    progress.report(static_cast<double>(i) / seeds.size());
    const Seed& seed = seeds[i];
    auto horizon = std::ranges::find(horizons, seed.horizon, &Horizon::name);
    if (horizon == horizons.end()) horizon = horizons.insert(horizon, {seed.horizon});
    std::vector<Pick> fellows;
    for (const Seed& other : seeds) {
      if (other.horizon == seed.horizon) fellows.push_back({other.x, other.t0});
    }
    auto found = tracker.branchesFrom(seed.x, seed.t0, tracker.polarityOf(fellows));
    if (found.empty())
      progress.warn(
          phrase("There is no event to follow at the seed of %1 at x = %2, t = %3 s.", seed.horizon, seed.x, seed.t0));
    *horizon = tracker.merged(std::move(*horizon), std::move(found));
  }
  for (const Horizon& horizon : horizons)
    if (horizon.picks.empty())
      throw Error(
          phrase("No seed of %1 is on an event. Move one onto a clear reflection, or lower the least "
                 "correlation.",
                 horizon.name));
  progress.report(1);
  return horizons;
}

}  // namespace nipwave
