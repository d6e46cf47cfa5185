#pragma once

#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"

namespace nipwave::test {

/// A short stretch of an example, with its line open.
inline Project smallProject(const std::string& example = "syncline", int length = 600) {
  Project project = exampleProject(example);
  project.steps["synth"]["length"] = std::to_string(length);
  project.steps["migrate-depth"] = {{"z", "0:2400:20"}};
  openLine(project);
  return project;
}

/// Notes which steps really ran.
class StepLog : public SequenceListener {
 public:
  std::vector<std::string> run(Project& project, const std::vector<Task>& tasks) {
    ran_.clear();
    runTasks(project, tasks, {}, *this);
    return ran_;
  }

  void finished(const Task& task, const std::vector<Result>& /*results*/) override { ran_.push_back(task.step->name); }

 private:
  std::vector<std::string> ran_;
};

}  // namespace nipwave::test
