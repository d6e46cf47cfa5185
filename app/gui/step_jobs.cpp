#include "app/gui/step_jobs.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {

/// Hears a sequence on the job's thread, and acts on the window's.
class StepJobs::Relay : public SequenceListener {
 public:
  Relay(StepJobs& owner, const JobContext& context, const StepJob& how, const Step* asked)
      : owner_(owner), context_(context), how_(how), asked_(asked) {}

  StepContext starting(const Task& task) override {
    context_.post([&owner = owner_, job = how_.job, step = task.step] {
      owner.stepOfJob_[job.key] = step->name;
      if (!job.title.isEmpty()) owner.jobs_.retitle(job.key, qt(step->activity()));
      emit owner.advanced();
    });
    if (!how_.previewed) return {};
    return {.preview = [this](const SharedValue& soFar) {
      context_.post([&document = owner_.document_, key = how_.job.key, soFar] { document.setPreview(key, soFar); });
    }};
  }

  void reactivated(const Result& result) override {
    context_.post([&document = owner_.document_, value = result.value] { document.activate(value); });
  }

  void finished(const Task& task, const std::vector<Result>& results) override {
    const auto keep = task.step == asked_ ? how_.keep : nullptr;
    if (!results.front().record.shortfall.empty()) context_.progress.warn(results.front().record.shortfall);
    context_.post([&owner = owner_, key = how_.job.key, keep, results, earlier = task.earlier()] {
      owner.stepOfJob_.erase(key);
      owner.document_.setPreview(key, {});
      keep ? keep(results) : owner.document_.adopt(results, earlier);
      emit owner.advanced();
    });
  }

 private:
  StepJobs& owner_;
  const JobContext& context_;
  const StepJob& how_;
  const Step* asked_;
};

StepJobs::StepJobs(Document& document, Jobs& jobs) : document_(document), jobs_(jobs) {
  connect(&jobs, &Jobs::changed, this, &StepJobs::forgetEndedJobs);
  connect(&document, &Document::changed, this, [this](Changes changes) {
    if (changes & (Change::Line | Change::Settings | Change::Results)) followConditioning();
  });
}

void StepJobs::run(const std::string& step, StepJob how) {
  if (how.job.key.isEmpty()) how.job = {qt(step), qt(stepNamed(step).activity()), how.job.onError};
  Project snapshot = document_.project();
  if (how.options) snapshot.steps[step] = *how.options;
  std::vector<std::string> steps = how.then;
  steps.insert(steps.begin(), step);
  start(tasksFor(steps), std::move(snapshot), std::move(how));
}

void StepJobs::refresh(const std::string& step, StepJob how) {
  const Step& last = stepNamed(step);
  if (how.job.key.isEmpty()) how.job = {qt(step), qt(last.activity())};
  start(tasksToRefresh(document_.project(), last), document_.project(), std::move(how));
}

void StepJobs::runWholeJob() {
  start(wholeJob(), document_.project(), {{wholeJobKey, tr("Starting")}}, [this] { emit wholeJobDone(); });
}

void StepJobs::runOnAllLines() {
  std::vector<std::string> others = lineNames(document_.project());
  const std::string open = nameOfLine(document_.project());
  std::erase(others, open);
  const auto carryOn = [this, others] { runOnLines(others); };
  const auto failed = [=, this](const QString& message) {
    emit jobs_.failed(qt(open) + ": " + message);
    carryOn();
  };
  start(tasksOnLine(document_.project(), wholeJob()), document_.project(), {{wholeJobKey, tr("Starting"), failed}},
        carryOn);
}

// Each line is a job of its own, on a fresh snapshot, so that it meets the horizons of those before it.
void StepJobs::runOnLines(std::vector<std::string> names) {
  if (names.empty()) return;
  const std::string name = names.front();
  names.erase(names.begin());
  const auto work = [name, project = document_.project()](const JobContext& job) mutable {
    switchToLine(project, name, job.progress.part(0, 0.02));
    try {
      if (!project.line.empty()) openLine(project, job.progress.part(0.02, 0.05));
      runTasks(project, tasksOnLine(project, wholeJob()), job.progress.part(0.05, 1));
    } catch (const Error& error) {
      job.progress.warn(name + ": " + error.what());  // its finished steps are kept
    }
    return closedLine(std::move(project));
  };
  jobs_.start({wholeJobKey, tr("Line %1").arg(qt(name))}, work, [=, this](std::shared_ptr<const Project> line) {
    document_.updateLine(std::move(line));
    runOnLines(names);
  });
}

bool StepJobs::working(const std::string& step) const {
  return std::ranges::any_of(stepOfJob_, [&](const auto& job) { return job.second == step; });
}

void StepJobs::start(const std::vector<Task>& tasks, Project snapshot, StepJob how, std::function<void()> done) {
  const Job job = how.job;
  jobs_.start(
      job,
      [this, tasks, snapshot = std::move(snapshot), how = std::move(how)](const JobContext& context) mutable {
        Relay relay(*this, context, how, tasks.back().step);
        runTasks(snapshot, tasks, context.progress, relay);
        return true;
      },
      [done = std::move(done)](bool /*finished*/) {
        if (done) done();
      });
}

void StepJobs::followConditioning() {
  const Project& project = document_.project();
  if (!project.recorded || isUpToDate(project, stepNamed("conditioning"))) {
    conditioningTried_.reset();
    jobs_.cancel("conditioning");  // an edit may have been taken back before its plan was ready
    return;
  }
  const std::pair wanted(project.line.fingerprint, project.settings("conditioning"));
  if (std::exchange(conditioningTried_, wanted) != wanted) run("conditioning");
}

void StepJobs::forgetEndedJobs() {
  for (const auto& [key, step] : std::map(stepOfJob_)) {
    if (jobs_.running(key)) continue;
    stepOfJob_.erase(key);
    document_.setPreview(key, {});
    emit advanced();
  }
}

}  // namespace nipwave::gui
