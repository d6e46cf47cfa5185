#include "app/cli/batch_job.hpp"
#include "app/cli/command.hpp"
#include "app/cli/terminal.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/workflow/batch.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/steps/invert.hpp"

namespace nipwave::cli {
namespace {

/// Prints what each step has made, and stops at one that fell short.
class SpokenBatch : public Batch {
 public:
  SpokenBatch(const std::string& file, const std::string& out, const Resources& resources, Progress progress)
      : Batch(file, out, resources), name_(file), progress_(progress) {}

 protected:
  void reachedLine(const std::string& name) override { printResult("Line " + name); }

  void skipped(const Task& task) override {
    if (!leads() || task.step->kind != "picks") return;
    writeOutput({.kind = "picks"});
    print(*task.step);
  }

  void finished(const Task& task, const std::vector<Result>& results) override {
    Batch::finished(task, results);
    if (!leads()) return;
    print(*task.step);
    const Result& result = results.front();
    if (const auto inversion = result.details.as<Inversion>()) {
      for (const std::string& note : notesOf(*inversion)) progress_.warn(note);
    }
    if (result.record.shortfall.empty()) return;
    const std::string message = name_ + ": " + result.record.shortfall + " What was made up to there is saved.";
    if (!task.dispensable) throw Error(message);
    progress_.warn(message);
  }

 private:
  void print(const Step& step) {
    for (const std::string& line : summaryOf(project(), step)) printResult(line);
  }

  std::string name_;
  Progress progress_;
};

class RunCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    std::vector<std::string> names;
    std::ranges::transform(allSteps(), std::back_inserter(names), &Step::name);
    return {
        {"PROJECT", &path_, "A project that the window has saved. The results are added to it."},
        {"--steps", &steps_,
         "Some of " + joined(names, ", ") +
             ", with commas; or all, for what is missing or stale of the whole job. The default is "
             "stack,track,invert.",
         "LIST"},
        {"--line", &line_, "Where the project's line is on this machine.", "LINE"},
        {"--example", &example_, "Start PROJECT, which must not exist, on a built-in example.", "NAME"},
        {"--out", &out_, "Also write each step's result to this folder.", "DIR"},
        {"--all-lines", &allLines_, "Run the steps on each of the project's lines, and not only on the open one."},
        {"--share", &shared_,
         "First give every line the open one's parameters for this step, such as its flow for conditioning.", "STEP"}};
  }

  Parameters parameters() override { return job_.parameters(); }

  void run(Progress progress) override {
    const auto names = split(steps_, ',');
    const std::vector<Task> tasks = steps_ == "all" ? wholeJob() : tasksFor({names.begin(), names.end()});
    const auto body = [&](const Resources& resources, Progress own) {
      SpokenBatch batch(path_, out_, resources, own);
      if (batch.leads()) open(batch, own.part(0, 0.03));
      allLines_ ? batch.runOnAllLines(tasks, own.part(0.03, 1)) : batch.run(tasks, own.part(0.03, 1));
    };
    job_.run(body, progress);
  }

 private:
  void open(Batch& batch, Progress progress) const {
    if (example_.empty()) {
      batch.load(progress);
    } else if (std::filesystem::exists(path_)) {
      throw Error(path_ + ": it exists. Leave out --example to run it.");
    } else {
      batch.project() = exampleProject(example_);
    }
    for (const std::string& step : shared_) shareSettings(batch.project(), step);
    LineReference& line = batch.project().line;
    if (!line_.empty()) line = {.path = std::filesystem::absolute(line_), .fingerprint = line.fingerprint};
  }

  std::string path_;
  std::string steps_ = "stack,track,invert";
  std::string line_;
  std::string example_;
  std::string out_;
  bool allLines_ = false;
  std::vector<std::string> shared_;
  BatchJob job_;
};

const Registration<RunCommand> runRegistration(110, "run", "Run a project's steps without the window");

}  // namespace
}  // namespace nipwave::cli
