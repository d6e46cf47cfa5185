#include "nipwave/workflow/process.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/quality/verdict.hpp"
#include "nipwave/workflow/batch.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/report.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/staleness.hpp"

namespace nipwave {
namespace {

class WholeJob : public Batch {
 public:
  WholeJob(const std::filesystem::path& folder, const Resources& resources, const JobNarrator& narrator)
      : Batch(folder / processProjectName, folder, resources), folder_(folder), narrator_(narrator) {}

  void work(const Project& wanted, Progress progress) {
    if (leads()) takeUp(wanted, progress.part(0, 0.03));
    run(tasks_, progress.part(0.03, 0.98));
    if (!leads()) return;
    writeProducts();
    if (project().active<Verdict>()->doubtful()) {
      progress.warn(phrase("The model is doubtful. %1 shows where and why.", (folder_ / processReportName).string()));
    }
    progress.report(1);
  }

 protected:
  StepContext starting(const Task& task) override {
    std::vector<Task> spoken = tasks_;
    std::erase_if(spoken, [this](const Task& one) { return one.step->isIdle(project()); });
    const auto index = std::ranges::find(spoken, task.step, &Task::step) - spoken.begin();
    if (leads() && narrator_.starting && index < std::ssize(spoken)) {
      narrator_.starting(*task.step, static_cast<int>(index) + 1, static_cast<int>(spoken.size()));
    }
    return Batch::starting(task);
  }

  void skipped(const Task& task) override {
    if (!leads()) return;
    // The user may have deleted the stack's folder, or made another stack the active one in the window.
    if (task.step->kind == "stack") writeOutput(*project().activeResult("stack"));
    tell(*task.step, true);
  }

  void finished(const Task& task, const std::vector<Result>& results) override {
    Batch::finished(task, results);
    if (leads()) tell(*task.step, false);
  }

  /// The stack is written as it grows. All else waits until the job is done, so that no model stands there unjudged.
  [[nodiscard]] std::filesystem::path outputOf(const ResultKind& kind) const override {
    return kind.name == "stack" ? Batch::outputOf(kind) : std::filesystem::path();
  }

 private:
  void takeUp(const Project& wanted, Progress progress) {
    Project fresh = wanted;
    if (!fresh.recorded) openLine(fresh, progress.part(0, 0.5));
    if (std::error_code missing; std::filesystem::exists(folder_ / processProjectName, missing)) {
      load(progress.part(0.5, 1));
    }
    Project& work = project();
    if (!work.otherLines.empty()) findLine(fresh);
    if (hasOwnPicks(work) && work.line.fingerprint != fresh.line.fingerprint) {
      throw Error(
          phrase("%1 holds horizons that were picked on another line, or on this one read in another way. Choose "
                 "another folder, or update that project in the window.",
                 (folder_ / processProjectName).string()));
    }
    if (work.line.fingerprint == fresh.line.fingerprint) keepOwnSettings(work, fresh, progress);
    work.line = fresh.line;
    work.steps = fresh.steps;
    if (!fresh.faults.empty()) work.faults = fresh.faults;
    takeWells(fresh.wells);
    setLine(work, *fresh.recorded, fresh.line.fingerprint);
  }

  /// The job's parameters are those that it is given. What was drawn in the window, and the parameters of steps that
  /// are no part of the job, stay as they are.
  void keepOwnSettings(const Project& earlier, Project& fresh, Progress progress) const {
    for (const auto& [key, settings] : earlier.steps) {
      const auto sets = [&](const Task& task) { return task.step->isSetUnder(key); };
      if (key != "import" && key != "synth" && std::ranges::none_of(tasks_, sets))
        fresh.steps.try_emplace(key, settings);
    }
    const std::string flow = earlier.settings("conditioning")["flow"];
    if (flow.empty() || !fresh.settings("conditioning")["flow"].empty()) return;
    fresh.steps["conditioning"]["flow"] = flow;
    progress.warn(phrase("%1 has a flow of its own, which is kept. For the automatic one, choose another folder.",
                         (folder_ / processProjectName).string()));
  }

  /// A project that has gained further lines in the window must not have the wrong one replaced.
  void findLine(const Project& fresh) {
    for (const Project* each : project().allLines()) {
      if (each->line.fingerprint == fresh.line.fingerprint) return switchToLine(project(), std::string(each->name));
    }
    throw Error(phrase("%1 holds several lines, and this is none of them. Choose another folder.",
                       (folder_ / processProjectName).string()));
  }

  /// Those that are wanted, with the ties that they were given in the window. Several lines keep all that they share.
  void takeWells(const std::vector<ProjectWell>& wanted) {
    std::vector<ProjectWell>& wells = project().wells;
    const auto among = [](const std::vector<ProjectWell>& list, const ProjectWell& well) {
      return std::ranges::any_of(list, [&](const ProjectWell& one) {
        return one.files->fingerprint() == well.files->fingerprint() && one.x == well.x;
      });
    };
    if (project().otherLines.empty())
      std::erase_if(wells, [&](const ProjectWell& well) { return !among(wanted, well); });
    for (ProjectWell well : wanted) {
      if (among(wells, well)) continue;
      well.name = unusedName(wells, well.name);
      if (well.x && !project().course.empty()) well.line = project().name;
      wells.push_back(std::move(well));
    }
  }

  void tell(const Step& step, bool reused) {
    if (narrator_.done && !step.isIdle(project())) narrator_.done(step, summaryOf(project(), step), reused);
  }

  void writeProducts() {
    OutputFolder output(folder_);
    std::string report;
    const auto write = [&] {
      for (const Task& task : tasks_) {
        if (task.step->products) task.step->products(project(), output);
      }
    };
    parallelJobs({write, [&] { report = reportText(project()); }});
    writeFile(output / processReportName, report);
    output.commit(project().line.path);
  }

  std::filesystem::path folder_;
  const JobNarrator& narrator_;
  std::vector<Task> tasks_ = wholeJob();
};

}  // namespace

Project process(const Project& wanted, const std::filesystem::path& folder, Progress progress,
                const Resources& resources, const JobNarrator& narrator) {
  if (wanted.line.path == "-") {
    throw UsageError(phrase("The job's project must find its line again, so it cannot come from standard input."));
  }
  for (const Task& task : wholeJob()) static_cast<void>(task.step->options(wanted));
  for (const std::filesystem::path& input : wanted.line.paths()) refuseToReplace(folder, input);
  WholeJob job(folder, resources, narrator);
  try {
    job.work(wanted, progress);
  } catch (const Error&) {
    if (std::error_code missing; job.leads() && std::filesystem::exists(folder / "model.json", missing)) {
      progress.warn(phrase("The model, the images and the report in %1 are those of an earlier run.", folder.string()));
    }
    throw;
  }
  return std::move(job.project());
}

}  // namespace nipwave
