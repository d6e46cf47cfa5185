#include "nipwave/workflow/batch.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/project/project_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/steps/picks.hpp"

namespace nipwave {
namespace {

bool readsLine(const Task& task) { return task.step->reads("line") || task.step->reads("conditioning"); }

}  // namespace

Batch::Batch(std::filesystem::path file, std::filesystem::path out, const Resources& resources)
    : path_(std::move(file)), out_(std::move(out)), resources_(resources) {
  if (!leads()) return;
  makeOutputFolder();
  file_.emplace(path_);
}

void Batch::load(Progress progress) {
  project_ = file_->load(progress);
  if (project_.activeResult("stack")) project_.unit = unitOf(project_);  // format 1 does not store it
}

void Batch::run(const std::vector<Task>& tasks, Progress progress) {
  constexpr double opening = 0.03;
  if (leads()) file_->save(project_);  // to learn before hours of work that it cannot be saved
  followLeader();
  const bool lacksUnit = !project_.unit && !project_.line.empty();
  if (!project_.recorded && (std::ranges::any_of(tasks, readsLine) || lacksUnit)) {
    openLine(project_, progress.part(0, opening));
  }
  runTasks(project_, tasks, progress.part(opening, 1), *this);
  if (leads()) file_->save(project_);
}

void Batch::runOnAllLines(const std::vector<Task>& tasks, Progress progress) {
  if (leads()) file_->save(project_);
  followLeader();
  const std::vector<std::string> names = lineNames(project_);
  const std::string open = nameOfLine(project_);
  const std::filesystem::path out = out_;
  std::vector<std::string> failed;
  for (int i = 0; i < std::ssize(names); ++i) {
    try {
      if (!out.empty()) out_ = out / harmlessFileName(names[i]);
      if (leads()) {
        reachedLine(names[i]);
        makeOutputFolder();
        switchToLine(project_, names[i], progress.part(0, 0));
      }
      run(tasksOnLine(lineNamed(project_, names[i]), tasks),
          progress.part(1.0 * i / std::ssize(names), (i + 1.0) / std::ssize(names)));
    } catch (const Error& error) {
      if (resources_.team->size() > 1) throw;  // the team does not outlive the failure of a member
      progress.warn(names[i] + ": " + error.what());
      failed.push_back(names[i]);
    }
  }
  out_ = out;
  if (!leads()) return;
  switchToLine(project_, open);
  file_->save(project_);
  if (!failed.empty()) throw Error(phrase("The steps failed on %1. What was made is saved.", joined(failed, ", ")));
}

void Batch::makeOutputFolder() const {
  if (std::error_code fault; !out_.empty() && !std::filesystem::create_directories(out_, fault) && fault) {
    failToWrite(out_, fault.value());
  }
}

void Batch::followLeader() {
  resources_.team->meet();
  if (!leads()) {
    Project saved = parseProject(readFile(path_), path_);
    const bool sameTraces = inputFingerprint(saved, "conditioning") == inputFingerprint(project_, "conditioning");
    if (saved.name == project_.name) {
      saved.recorded = std::move(project_.recorded);
      saved.traces = std::move(project_.traces);
    }
    project_ = std::move(saved);
    if (!sameTraces) applyConditioning(project_);
  }
  resources_.team->meet();  // the leader must not save again before all have read
}

void Batch::reached(const Task& /*task*/) {
  if (resources_.team->size() == 1) return;
  if (leads()) file_->save(project_);
  followLeader();
}

StepContext Batch::starting(const Task& task) {
  if (!leads() && task.step->usesTeam) {
    for (const Input& input : task.step->inputs) {
      if (const Result* result = inputResult(project_, input.name)) {
        readValue(project_.results[result - project_.results.data()]);
      }
    }
  }
  // A fixed name, so that an interrupted step finds its finished blocks again.
  const std::filesystem::path output = outputOf(*findKind(task.step->kind));
  return {.resources = resources_, .folder = output.empty() ? runningFolder() : output};
}

void Batch::finished(const Task& /*task*/, const std::vector<Result>& results) {
  if (!leads()) return;
  file_->save(project_);
  for (const Result& result : results) {
    if (result.folder == runningFolder()) std::filesystem::remove_all(result.folder);
    writeOutput(result);
  }
}

std::filesystem::path Batch::outputOf(const ResultKind& kind) const {
  return out_.empty() || kind.fileName.empty() ? std::filesystem::path() : out_ / kind.fileName;
}

void Batch::writeOutput(const Result& result) const {
  const std::filesystem::path output = outputOf(*findKind(result.kind));
  if (output.empty() || output == result.folder) return;
  if (result.kind == "picks") {
    writeProjectPicks(output, project_);
  } else {
    writeResult(output, result, project_.line.origin());
  }
}

}  // namespace nipwave
