#pragma once

#include "nipwave/io/project/project_file.hpp"
#include "nipwave/workflow/sequence.hpp"

namespace nipwave {

/// Runs tasks on a project that is on the disk, alone or as one of a team. The leader alone holds the project, and
/// saves it after each step, so that an interruption loses no finished step. The others read what it has saved.
class Batch : public SequenceListener {
 public:
  /// A result is also written to `out`, unless that is empty, under its kind's file name.
  Batch(std::filesystem::path file, std::filesystem::path out, const Resources& resources);

  [[nodiscard]] bool leads() const { return resources_.team->leads(); }
  /// The leader's is empty until it is loaded or set, which is done before `run`.
  [[nodiscard]] Project& project() { return project_; }
  void load(Progress progress);

  /// Opens the line if a task reads it and it is not open yet.
  void run(const std::vector<Task>& tasks, Progress progress);
  /// The same on each line in turn, whose results go to a folder of its name in `out`. Alone, it goes on after a line
  /// that fails, and throws at the end. The line that was open stays so.
  void runOnAllLines(const std::vector<Task>& tasks, Progress progress);

 protected:
  virtual void reachedLine(const std::string& /*name*/) {}
  void reached(const Task& task) override;
  StepContext starting(const Task& task) override;
  void finished(const Task& task, const std::vector<Result>& results) override;

  /// Where a result of this kind is written; empty if it is not.
  [[nodiscard]] virtual std::filesystem::path outputOf(const ResultKind& kind) const;
  /// Writes the project's result to its output, unless the step has done so itself.
  void writeOutput(const Result& result) const;

 private:
  void makeOutputFolder() const;
  void followLeader();
  [[nodiscard]] std::filesystem::path runningFolder() const { return path_.string() + "-running"; }

  std::filesystem::path path_;
  std::filesystem::path out_;
  Resources resources_;
  std::optional<ProjectFile> file_;
  Project project_;
};

}  // namespace nipwave
