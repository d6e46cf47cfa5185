#include "nipwave/workflow/sequence.hpp"

#include <set>
#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/staleness.hpp"

namespace nipwave {
namespace {

/// The picks are the user's to edit, so the project holds them itself. Their result remembers how they were made.
void adoptPicks(Project& project, Result& result) {
  project.horizons = *result.as<std::vector<Horizon>>();
  project.activeHorizon = std::min(std::max(project.activeHorizon, 0), static_cast<int>(project.horizons.size()) - 1);
  result.value = {};
}

void adoptOne(Project& project, Result result, Earlier earlier) {
  const bool alternatives = findKind(result.kind)->alternatives;
  const auto outdated = std::ranges::find_if(project.results, [&](const Result& other) {
    if (other.kind != result.kind || other.record.step != result.record.step) return false;
    return !alternatives || (earlier == Earlier::Replaced && other.record.options == result.record.options);
  });
  if (outdated != project.results.end()) {
    if (alternatives) result.name = outdated->name;
    project.results.erase(outdated);
  }
  if (result.kind == "picks") adoptPicks(project, result);
  if (const auto stack = result.as<StackedLine>(); stack && !project.recorded) project.unit = stack->stack.unit();
  const bool conditioning = result.kind == "conditioning";
  project.add(std::move(result));
  if (conditioning) applyConditioning(project);
}

void addMakers(const Project& project, const Step& step, std::set<int>& ranks) {
  ranks.insert(step.rank);
  for (const auto& [name, optional] : step.inputs) {
    const Result* input = inputResult(project, name);
    const Step* maker = input ? findStep(input->record.step) : nullptr;
    if (!input && !optional) maker = makerOf(name);
    if (name == "picks" && !project.horizons.empty()) continue;  // picks that are there stay as they are
    if (maker && maker->rank < step.rank) addMakers(project, *maker, ranks);
  }
}

/// What a step made from earlier inputs must not pass for its present result.
void dropResultsOf(Project& project, const Step& step) {
  if (step.kind == "picks") {
    project.horizons.clear();
    project.activeHorizon = -1;
  }
  while (const Result* old = project.madeBy(step.name)) project.remove(static_cast<int>(old - project.results.data()));
}

class Sequence {
 public:
  Sequence(Project& project, SequenceListener& listener) : project_(project), listener_(listener) {}

  void advance(const Task& task, Progress progress) {
    listener_.reached(task);
    if (task.onlyIfStale && isUpToDate(project_, *task.step)) {
      skip(task);
    } else if (task.dispensable) {
      attempt(task, progress);
    } else if (!setbacks_.empty() && !missingInput(project_, *task.step).empty()) {
      throw Error(phrase("No model could be made. %1", setbacks_));
    } else {
      run(task, progress);
    }
    // The other members of a team have not read the result.
    const Result* made = project_.madeBy(task.step->name, task.step->kind);
    if (task.vetted && made && made->value) task.step->vet(project_);
  }

 private:
  void skip(const Task& task) {
    const Result* own = project_.madeBy(task.step->name, task.step->kind);
    if (own && renewedKinds_.contains(own->kind)) {
      project_.activate(static_cast<int>(own - project_.results.data()));
      listener_.reactivated(*own);
    }
    listener_.skipped(task);
  }

  void attempt(const Task& task, Progress progress) {
    try {
      if (missingInput(project_, *task.step).empty()) {
        run(task, progress);
        return;
      }
    } catch (const UsageError&) {
      throw;
    } catch (const Error& error) {
      if (task.step->usesTeam && inTeam_) throw;  // the team does not outlive the failure of a member
      progress.warn(phrase("%1: %2 The job goes on without it.", task.step->title(), error.what()));
      setbacks_ += std::string(setbacks_.empty() ? "" : " ") + error.what();
    }
    dropResultsOf(project_, *task.step);
  }

  void run(const Task& task, Progress progress) {
    const StepContext context = listener_.starting(task);
    inTeam_ = context.resources.team->size() > 1;
    std::vector<Result> results = runStep(*task.step, project_, progress, context);
    for (Result& result : results) readValue(result);
    adopt(project_, results, task.earlier());
    renewedKinds_.insert(task.step->kind);
    listener_.finished(task, results);
  }

  Project& project_;
  SequenceListener& listener_;
  std::set<std::string> renewedKinds_;
  std::string setbacks_;  ///< the messages of the helpful steps that failed
  bool inTeam_ = false;
};

}  // namespace

void adopt(Project& project, std::vector<Result> results, Earlier earlier) {
  for (Result& result : results) adoptOne(project, std::move(result), earlier);
}

std::vector<Task> tasksFor(const std::vector<std::string>& steps) {
  std::vector<Task> tasks;
  const Step* conditioning = &stepNamed("conditioning");
  for (const std::string& name : steps) {
    const Step& step = stepNamed(name);
    if (step.reads("conditioning") && std::ranges::count(tasks, conditioning, &Task::step) == 0) {
      tasks.push_back({conditioning, true});
    }
    tasks.push_back({&step, step.name == "track"});
  }
  return tasks;
}

std::vector<Task> wholeJob() {
  std::vector<Task> tasks;
  for (const Step& step : allSteps()) {
    if (step.part != JobPart::None) tasks.push_back({&step, true, step.part == JobPart::Helpful, step.vet != nullptr});
  }
  return tasks;
}

std::vector<Task> tasksToRefresh(const Project& project, const Step& step) {
  std::set<int> ranks;
  addMakers(project, step, ranks);
  std::vector<Task> tasks;
  for (const Step& one : allSteps()) {
    if (ranks.contains(one.rank)) tasks.push_back({&one, true});
  }
  return tasks;
}

void runTasks(Project& project, const std::vector<Task>& tasks, Progress progress, SequenceListener& listener) {
  double total = 0;
  for (const Task& task : tasks) {
    static_cast<void>(task.step->options(project));  // a mistake in the last step's should not wait for the first
    total += task.step->cost;
  }
  Sequence sequence(project, listener);
  for (double done = 0; const Task& task : tasks) {
    const double from = std::exchange(done, done + task.step->cost);
    sequence.advance(task, progress.part(from / total, done / total));
  }
  progress.report(1);
}

void runTasks(Project& project, const std::vector<Task>& tasks, Progress progress) {
  SequenceListener deaf;
  runTasks(project, tasks, progress, deaf);
}

}  // namespace nipwave
