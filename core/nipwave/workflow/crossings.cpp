#include "nipwave/workflow/crossings.hpp"

#include "nipwave/horizons/proposals.hpp"
#include "nipwave/maps/crossing_trace.hpp"
#include "nipwave/maps/line_misties.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/workflow/several_lines.hpp"

namespace nipwave {
namespace {

template <typename Item>
std::vector<Item> onAllLines(const Project& project, std::vector<Item> Project::* items) {
  std::vector<Item> all;
  const auto take = [&](const Project& line) {
    for (const Item& item : line.*items) {
      if (std::ranges::count(all, item.name, &Item::name) == 0)
        all.push_back({.name = item.name, .colour = item.colour});
    }
  };
  take(project);
  for (const auto& other : project.otherLines) take(*other);
  return all;
}

/// How much later than on the other line an event of this period is picked on the open one.
double pickDelay(const Project& project, const Crossing& crossing, const Section& stack, double period) {
  const auto other = stackOfLine(lineNamed(project, crossing.line));
  if (!other) return 0;
  const Alignment fit =
      alignAtCrossing(crossingTraceAt(*other, crossing.where.otherX), crossingTraceAt(stack, crossing.where.x));
  return fit.correlation < leastCrossingCorrelation ? 0 : fit.shift - fit.phase / 360 * period;
}

}  // namespace

std::vector<Crossing> crossingsOf(const Project& project) {
  const std::vector<Horizon> known = horizonsOfAllLines(project);
  std::vector<Crossing> crossings;
  for (const auto& other : project.otherLines) {
    for (const Intersection& where : intersectionsOf(project.course, other->course)) {
      Crossing& crossing = crossings.emplace_back(Crossing{other->name, where});
      for (const Horizon& horizon : other->horizons) {
        const double t0 = levelsInTime(horizon).at(where.otherX);
        if (!std::isnan(t0))
          crossing.picks.push_back({horizon.name, std::ranges::find(known, horizon.name, &Horizon::name)->colour, t0});
      }
    }
  }
  std::ranges::stable_sort(crossings, {}, [](const Crossing& crossing) { return crossing.where.x; });
  return crossings;
}

void nameAcrossLines(std::span<Horizon> proposed, std::span<const Horizon> others, const Section& stack,
                     const Project& project) {
  if (project.otherLines.empty() || proposed.empty()) return;
  struct Match {
    double miss = 0;
    Horizon* horizon = nullptr;
    CrossingPick pick;
  };
  const double period = 1 / dominantFrequency(stack);
  std::vector<Match> matches;
  for (const Crossing& crossing : crossingsOf(project)) {
    const double delay = crossing.picks.empty() ? 0 : pickDelay(project, crossing, stack, period);
    for (Horizon& horizon : proposed) {
      const double t0 = levelsInTime(horizon).at(crossing.where.x);
      for (const CrossingPick& pick : crossing.picks) {
        if (const double miss = std::abs(t0 - pick.t0 - delay); miss < period / 3)
          matches.push_back({miss, &horizon, pick});
      }
    }
  }
  std::ranges::stable_sort(matches, {}, &Match::miss);
  for (Horizon& horizon : proposed) horizon.name.clear();
  for (const auto& [miss, horizon, pick] : matches) {
    const auto taken = std::ranges::count(proposed, pick.horizon, &Horizon::name) +
                       std::ranges::count(others, pick.horizon, &Horizon::name);
    if (!horizon->name.empty() || taken > 0) continue;
    horizon->name = pick.horizon;
    horizon->colour = pick.colour;
  }
  std::vector<Horizon> named =
      horizonsOfAllLines({.horizons = {others.begin(), others.end()}, .otherLines = project.otherLines});
  for (Horizon& horizon : proposed) {
    if (horizon.name.empty()) horizon.name = named.emplace_back(Horizon{nextHorizonName(named)}).name;
  }
}

std::vector<Horizon> horizonsOfAllLines(const Project& project) { return onAllLines(project, &Project::horizons); }

std::vector<Fault> faultsOfAllLines(const Project& project) { return onAllLines(project, &Project::faults); }

void renameOnOtherLines(Project& project, const std::string& name, const std::string& newName, bool fault) {
  const auto rename = [&](auto& items) {
    for (auto& item : items) {
      if (item.name == name) item.name = newName;
    }
  };
  for (auto& other : project.otherLines) {
    auto changed = std::make_shared<Project>(*other);
    fault ? rename(changed->faults) : rename(changed->horizons);
    other = std::move(changed);
  }
}

}  // namespace nipwave
