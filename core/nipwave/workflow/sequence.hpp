#pragma once

#include "nipwave/workflow/step.hpp"

// Several steps, one after another, each adding its results to the project.
namespace nipwave {

/// What becomes of an earlier result that a step made with the same options, in a kind that keeps alternatives.
enum class Earlier { Kept, Replaced };

/// Puts a step's results in the project, as the active ones.
void adopt(Project& project, std::vector<Result> results, Earlier earlier);

struct Task {
  const Step* step = nullptr;
  /// It is skipped if it is up to date, and otherwise replaces its earlier result.
  bool onlyIfStale = false;
  /// If it fails, that is a warning, and the tasks after it do without its result.
  bool dispensable = false;
  /// Its result must pass the step's `vet`.
  bool vetted = false;

  [[nodiscard]] Earlier earlier() const { return onlyIfStale ? Earlier::Replaced : Earlier::Kept; }
};

/// These steps, whether or not they are up to date, but for tracking, which never replaces the user's picks. The
/// conditioning is brought up to date for those that read it.
[[nodiscard]] std::vector<Task> tasksFor(const std::vector<std::string>& steps);
/// What is missing or stale of the whole job.
[[nodiscard]] std::vector<Task> wholeJob();
/// What is missing or stale of a step, and of the results that it is made from.
[[nodiscard]] std::vector<Task> tasksToRefresh(const Project& project, const Step& step);

/// Follows a sequence, on its thread. Every member of a team makes the same calls.
class SequenceListener {
 public:
  virtual ~SequenceListener() = default;
  /// Before anything is decided about a task.
  virtual void reached(const Task& /*task*/) {}
  virtual void skipped(const Task& /*task*/) {}
  /// A skipped step's result has become the active one again, after an earlier step had made one of its kind.
  virtual void reactivated(const Result& /*result*/) {}
  [[nodiscard]] virtual StepContext starting(const Task& /*task*/) { return {}; }
  /// The project has the results by now.
  virtual void finished(const Task& /*task*/, const std::vector<Result>& /*results*/) {}
};

void runTasks(Project& project, const std::vector<Task>& tasks, Progress progress, SequenceListener& listener);
void runTasks(Project& project, const std::vector<Task>& tasks, Progress progress = {});

}  // namespace nipwave
