#pragma once

#include <QObject>

#include "app/gui/document.hpp"
#include "app/gui/jobs.hpp"
#include "nipwave/workflow/sequence.hpp"

namespace nipwave::gui {

/// For a run that is not the usual one. All of it may be left out.
struct StepJob {
  Job job;  ///< by default its key is the step's name, and its title the step's activity
  /// In place of the project's parameters for the step.
  std::optional<Settings> options;
  /// Takes the last step's results in place of the document.
  std::function<void(std::vector<Result>)> keep;
  bool previewed = true;
  std::vector<std::string> then;  ///< steps that follow it in the same job
};

/// Runs the workflow's steps in the background, each on a snapshot of the project. Their results, and previews of them,
/// go to the document. It also keeps the conditioning up to date by itself.
class StepJobs : public QObject {
  Q_OBJECT

 public:
  static constexpr const char* wholeJobKey = "whole job";

  StepJobs(Document& document, Jobs& jobs);

  void run(const std::string& step, StepJob how = {});
  /// Runs what is missing or stale of the step, and of the results that it is made from.
  void refresh(const std::string& step, StepJob how = {});
  /// Runs what is missing or stale of the whole job.
  void runWholeJob();

  /// The same on each line in turn, and the open one first. A line that fails does not stop the others.
  void runOnAllLines();

  /// Whether any job is at this step now.
  [[nodiscard]] bool working(const std::string& step) const;

 signals:
  /// A job has gone on to another step.
  void advanced();
  void wholeJobDone();

 private:
  class Relay;

  void start(const std::vector<Task>& tasks, Project snapshot, StepJob how, std::function<void()> done = {});
  void runOnLines(std::vector<std::string> names);
  void followConditioning();
  void forgetEndedJobs();

  Document& document_;
  Jobs& jobs_;
  std::map<QString, std::string> stepOfJob_;
  /// The line and the parameters that the conditioning was last started for, so that a failure is not repeated.
  std::optional<std::pair<std::string, Settings>> conditioningTried_;
};

}  // namespace nipwave::gui
