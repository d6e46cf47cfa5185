#include "nipwave/anisotropy/line_analysis.hpp"

#include <atomic>
#include <map>

#include "nipwave/anisotropy/detection.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/branch.hpp"

namespace nipwave::vti {
namespace {

struct NamedPick {
  std::string name;
  EventPick pick;
};

GatherAnalysis analyseAt(const Survey& survey, int cmp, std::span<const NamedPick> picks, const EtaOptions& options,
                         const LayeredModel* model) {
  if (picks.empty()) return {};
  const Gather gather = supergather(survey, cmp, *options.supergather, *options.maxOffset);
  if (gather.traces.traceCount() < fewestTraces) return {};
  const FineGather fine(gather, *options.frequency);
  std::vector<Event> events;
  for (const auto& [name, pick] : picks) {
    if (auto reflection = reflectionNear(fine, pick, options)) events.push_back({name, std::move(*reflection)});
  }
  return appraise(fine, gather.centre, std::move(events), options, model);
}

LineAnalysis withoutEmpty(LineAnalysis line) {
  std::erase_if(line, [](const GatherAnalysis& analysis) { return analysis.events.empty(); });
  return line;
}

/// Where an event was last seen, and so where to look for it next.
class Trail {
 public:
  Trail(const Event& event, double x) : name_(event.name), dip_(event.reflection.track.dip) { extend(event, x); }

  [[nodiscard]] const std::string& name() const { return name_; }
  /// After a long gap, whatever is found is likely to be another event.
  [[nodiscard]] bool lost() const { return misses_ > 8; }
  void miss() { ++misses_; }

  void extend(const Event& event, double x) {
    if (seen_.size() == memory) {
      seen_.erase(seen_.begin());
      velocities_.erase(velocities_.begin());
    }
    seen_.push_back({x, event.reflection.track.moveout.t0});
    velocities_.push_back(event.reflection.track.moveout.vNmo);
    misses_ = 0;
  }

  [[nodiscard]] EventPick expectedAt(double x) const {
    const double t0 = seen_.size() < 3 ? seen_.back().t0 + dip_ * (x - seen_.back().x) : fitLine(seen_).at(x);
    return {t0, median(velocities_)};
  }

 private:
  static constexpr size_t memory = 6;

  std::string name_;
  double dip_;
  std::vector<Pick> seen_;
  std::vector<double> velocities_;
  int misses_ = 0;
};

}  // namespace

LineAnalysis analyseHorizons(const Survey& survey, std::span<const Horizon> horizons, const EtaOptions& options,
                             const LayeredModel* model, Progress progress) {
  if (model) requireUnit(*model, survey.unit());
  const EtaOptions filled = resolved(options, survey);
  std::vector<std::map<int, Branch>> branches;
  for (Horizon horizon : horizons) {
    std::erase_if(horizon.picks, [](const Pick& pick) { return !pick.enabled; });
    branches.push_back(branchesOf(horizon));
  }
  const double reach = stationSpacing(survey.stations()) / 2;
  LineAnalysis line((survey.cmpCount() + filled.every - 1) / filled.every);
  const auto analyse = [&](int index) {
    const int cmp = index * filled.every;
    const double x = survey.stations()[cmp].x;
    std::vector<NamedPick> picks;
    for (size_t i = 0; i < horizons.size(); ++i) {
      double t0 = absent;
      for (const auto& [number, branch] : branches[i]) {
        const double nearest = extentOf(branch).clamp(x);
        if (std::abs(nearest - x) <= reach) t0 = std::fmin(t0, timeAt(branch, nearest));
      }
      if (survey.time().range().contains(t0)) picks.push_back({horizons[i].name, {t0}});
    }
    line[index] = analyseAt(survey, cmp, picks, filled, model);
  };
  parallelFor(static_cast<int>(line.size()), analyse, progress);
  return withoutEmpty(std::move(line));
}

LineAnalysis followEvents(const Survey& survey, const GatherAnalysis& start, const EtaOptions& options,
                          const LayeredModel* model, Progress progress) {
  const EtaOptions filled = resolved(options, survey);
  const int first = cmpNumbered(survey, start.station.cdp);
  LineAnalysis line(survey.cmpCount());
  line[first] = start;
  std::atomic<int> done = 0;
  parallelFor(2, [&](int side) {
    const int step = side == 0 ? -filled.every : filled.every;
    std::vector<Trail> trails;
    trails.reserve(start.events.size());
    for (const Event& event : start.events) trails.emplace_back(event, start.station.x);
    for (int cmp = first + step; cmp >= 0 && cmp < survey.cmpCount() && !trails.empty(); cmp += step) {
      const double x = survey.stations()[cmp].x;
      std::vector<NamedPick> picks;
      picks.reserve(trails.size());
      for (const Trail& trail : trails) picks.push_back({trail.name(), trail.expectedAt(x)});
      line[cmp] = analyseAt(survey, cmp, picks, filled, model);
      for (Trail& trail : trails) {
        const auto event = std::ranges::find(line[cmp].events, trail.name(), &Event::name);
        event == line[cmp].events.end() ? trail.miss() : trail.extend(*event, x);
      }
      std::erase_if(trails, [](const Trail& trail) { return trail.lost(); });
      progress.report(static_cast<double>(done += filled.every) / survey.cmpCount());
    }
  });
  return withoutEmpty(std::move(line));
}

std::vector<std::string> eventNames(std::span<const GatherAnalysis> line) {
  std::map<std::string, std::vector<double>> times;
  for (const GatherAnalysis& analysis : line) {
    for (const Event& event : analysis.events) times[event.name].push_back(event.hyperbola.t0);
  }
  std::vector<std::string> names;
  names.reserve(times.size());
  for (const auto& entry : times) names.push_back(entry.first);
  std::ranges::stable_sort(names, {}, [&](const std::string& name) { return median(times[name]); });
  return names;
}

}  // namespace nipwave::vti
