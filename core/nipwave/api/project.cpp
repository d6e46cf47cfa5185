#include <mutex>

#include "nipwave/api/monitor_observer.hpp"
#include "nipwave/api/options.hpp"
#include "nipwave/api/sections.hpp"
#include "nipwave/api/trace_file.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/models/stacking_velocities.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/quality/verdict.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/process.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave::api {
namespace {

namespace fs = std::filesystem;
using Work = nipwave::Project;

fs::path wholePath(const fs::path& path) { return fs::weakly_canonical(fs::absolute(path)); }

LineReference referenceTo(const std::vector<fs::path>& paths) {
  if (paths.empty()) throw UsageError(phrase("Name a file or a folder of traces."));
  LineReference line{.path = fs::absolute(paths.front())};
  for (const fs::path& path : std::span(paths).subspan(1)) line.morePaths.push_back(fs::absolute(path));
  return line;
}

Settings importSettings(const Options& options) {
  return changedSettings(withSurveyEmbedded(fromSettings<ImportOptions>(options)));
}

[[noreturn]] void askForStep(const std::string& step) {
  throw Error(phrase("The project has no such result yet. Run the step %1 first.", step));
}

template <typename Value>
std::shared_ptr<const Value> needed(const Work& work, const std::string& step) {
  auto value = work.active<Value>();
  if (!value) askForStep(step);
  return value;
}

const Survey& neededLine(const std::optional<Survey>& line) {
  if (!line) throw Error(phrase("The project has no prestack line."));
  return *line;
}

}  // namespace

/// A change is made on a copy, so one that fails or is cancelled leaves the project as it was after its last step.
class Project::State : public SequenceListener {
 public:
  explicit State(Work work) : published_(std::move(work)) {}

  [[nodiscard]] Work snapshot() const {
    const std::scoped_lock lock(reading_);
    return published_;
  }

  void change(const std::function<void(Work&)>& edit) {
    if (changing_.exchange(true)) throw Error(phrase("The project is busy with another call."));
    const std::shared_ptr<void> release(nullptr, [this](void*) { changing_ = false; });
    draft_ = snapshot();
    edit(draft_);
    publish();
  }

  void finished(const Task& /*task*/, const std::vector<Result>& /*results*/) override { publish(); }

  // The rest is for use within `change`.

  [[nodiscard]] const fs::path& file() const { return file_; }
  void remember(const fs::path& file) {
    knownText_ = readFile(file);
    file_ = wholePath(file);
  }

  void forgetFile() { file_.clear(); }

  void hold(std::unique_ptr<TraceFile> traces) { traces_ = std::move(traces); }
  [[nodiscard]] bool holdsTracesOf(const Work& work) const { return traces_ && work.line.path == traces_->path(); }
  /// Traces that were given as arrays get a lasting file, named by their content so that it replaces no other line.
  void keepTracesIn(const fs::path& folder, Progress progress) {
    if (!holdsTracesOf(draft_)) return;
    const fs::path copy = folder / ("line-" + draft_.line.fingerprint + ".sgy");
    traces_->copyTo(copy);
    draft_.line.path = copy;
    openLine(draft_, progress);
  }

  void save(const fs::path& path, Progress progress) {
    ProjectFile stored(path);
    if (std::error_code missing;
        stored.path() == file_ && fs::exists(file_, missing) && readFile(file_) != knownText_) {
      throw Error(phrase("%1: it has changed on disk since it was opened. Save under another name.", file_.string()));
    }
    keepTracesIn(stored.path().parent_path(), progress.part(0, 0.3));
    stored.save(draft_, progress.part(0.3, 1));
    remember(stored.path());
  }

  /// The job takes up the project that it finds in the folder, so this one is put there unless another is.
  void handOver(const fs::path& path, Progress progress) {
    std::error_code fault;
    if (fs::create_directories(path.parent_path(), fault); fault) failToWrite(path.parent_path(), fault.value());
    if (path == file_ || !fs::exists(path, fault)) {
      save(path, progress);
    } else if (hasOwnPicks(draft_)) {
      throw Error(phrase("%1 is another project, which lacks these picks. Choose another folder.", path.string()));
    } else {
      keepTracesIn(path.parent_path(), progress);
    }
  }

 private:
  void publish() {
    const std::scoped_lock lock(reading_);
    published_ = draft_;
  }

  mutable std::mutex reading_;
  std::atomic<bool> changing_ = false;
  Work published_;
  Work draft_;
  fs::path file_;
  std::string knownText_;
  std::unique_ptr<TraceFile> traces_;
};

std::string version() { return std::string(nipwave::version()); }

void limitThreads(int threads) {
  if (threads < 0) throw UsageError(phrase("The number of threads cannot be negative."));
  static std::mutex mutex;
  static std::optional<ThreadLimit> limit;
  const std::scoped_lock lock(mutex);
  limit.reset();
  if (threads > 0) limit.emplace(threads);
}

Project::Project(std::shared_ptr<State> state) : state_(std::move(state)) {}

Project Project::onLine(const std::vector<fs::path>& paths, const Options& options, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  return Project(std::make_shared<State>(projectOn(referenceTo(paths), importSettings(options), Progress(observer))));
}

Project Project::onTraces(const Traces& traces, const Options& options, const Monitor& monitor) {
  auto file = std::make_unique<TraceFile>(traces);
  Project project = onLine({file->path()}, options, monitor);
  project.state_->hold(std::move(file));
  return project;
}

Project Project::onExample(const std::string& name, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  Work work = exampleProject(name);
  openLine(work, Progress(observer));
  return Project(std::make_shared<State>(std::move(work)));
}

Project Project::open(const fs::path& file, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  const Progress progress(observer);
  Project project(std::make_shared<State>(Work()));
  project.state_->change([&](Work& work) {
    project.state_->remember(file);
    work = ProjectFile(file).load(progress.part(0, 0.5));
    try {
      if (!work.line.empty()) openLine(work, progress.part(0.5, 1));
    } catch (const Error& error) {
      progress.warn(phrase("The project is open without its line. %1", error.what()));
    }
  });
  return project;
}

void Project::save(const fs::path& file, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  state_->change([&](Work& /*work*/) {
    if (file.empty() && state_->file().empty()) throw UsageError(phrase("The project has no file yet. Give a name."));
    state_->save(file.empty() ? state_->file() : file, Progress(observer));
  });
}

Options Project::options(const std::string& step) const { return storedOptions(state_->snapshot(), step); }

void Project::setOptions(const std::string& step, const Options& options) {
  state_->change([&](Work& work) { storeOptions(work, stepNamed(step).name, options); });
}

void Project::setSeeds(const std::vector<Seed>& seeds) {
  state_->change([&](Work& work) {
    work.seeds.clear();
    for (const auto& [horizon, x, t0] : seeds) {
      if (!std::isfinite(x + t0)) throw UsageError(phrase("A seed of %1 lacks its x or its time.", horizon));
      work.seeds.push_back({horizon, x, t0});
    }
  });
}

void Project::addWell(const std::vector<fs::path>& files, std::optional<double> x) {
  state_->change([&](Work& work) { nipwave::addWell(work, files, x); });
}

std::string Project::addLine(const std::vector<fs::path>& paths, const Options& options, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  const Progress progress(observer);
  std::string name;
  state_->change([&](Work& work) {
    name = nipwave::addLine(work, projectOn(referenceTo(paths), importSettings(options), progress), progress);
  });
  return name;
}

std::vector<std::string> Project::lines() const { return lineNames(state_->snapshot()); }

void Project::selectLine(const std::string& name, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  const Progress progress(observer);
  state_->change([&](Work& work) {
    if (name != nameOfLine(work) && state_->holdsTracesOf(work))
      throw Error(phrase("This line's traces are in a temporary file. Save the project first."));
    switchToLine(work, name, progress.part(0, 0.5));
    if (!work.line.empty() && !work.recorded) openLine(work, progress.part(0.5, 1));
  });
}

std::vector<std::string> Project::run(const std::string& step, const Options& options, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  std::vector<std::string> summary;
  state_->change([&](Work& work) {
    std::vector<Task> tasks = tasksFor({step});
    storeOptions(work, step, options);
    if (step == "track" && hasOwnPicks(work)) {
      throw Error(phrase("Tracking would replace picks that were made or edited by hand. Remove the horizons first."));
    }
    tasks.back().onlyIfStale = false;
    runTasks(work, tasks, Progress(observer), *state_);
    const Result* result = work.madeBy(step);
    if (result && !result->record.shortfall.empty()) observer.warned(result->record.shortfall);
    summary = summaryOf(work, stepNamed(step));
  });
  return summary;
}

void Project::process(const fs::path& folder, const Monitor& monitor) {
  MonitorObserver observer(monitor);
  const Progress progress(observer);
  state_->change([&](Work& work) {
    if (folder.empty()) {
      runTasks(work, wholeJob(), progress, *state_);
      const auto verdict = work.active<nipwave::Verdict>();
      if (verdict && verdict->doubtful()) progress.warn(verdict->headline());
      return;
    }
    const fs::path file = wholePath(folder / processProjectName);
    state_->handOver(file, progress.part(0, 0.02));
    try {
      work = nipwave::process(work, folder, progress.part(0.02, 1));
    } catch (...) {
      state_->forgetFile();  // the job has saved its finished steps there, and the next call resumes from them
      throw;
    }
    state_->remember(file);
  });
}

std::string Project::whyStale(const std::string& step) const {
  const Work work = state_->snapshot();
  const Result* result = work.madeBy(stepNamed(step).name);
  if (!result) askForStep(step);
  std::string reason = nipwave::whyStale(work, *result);
  if (reason.empty() && !hasCurrentOptions(work, *result))
    reason = phrase("The parameters have changed since this was made.");
  return reason;
}

std::vector<std::string> Project::sectionNames() const {
  std::vector<std::string> names;
  for (const auto& [name, section] : sectionsOf(state_->snapshot())) names.push_back(name);
  return names;
}

SectionView Project::section(const std::string& name) const {
  const auto sections = sectionsOf(state_->snapshot());
  if (sections.empty()) askForStep("stack");
  if (!sections.contains(name)) {
    throw Error(phrase("The project has no section '%1'. It has: %2.", name, joined(sectionNames(), ", ")));
  }
  return viewOf(sections.at(name));
}

std::vector<int> Project::shots() const {
  std::vector<int> numbers;
  std::ranges::transform(neededLine(state_->snapshot().recorded).shots(), std::back_inserter(numbers), &Shot::number);
  return numbers;
}

SectionView Project::shot(int number, bool conditioned) const {
  const Work work = state_->snapshot();
  const Survey& line = neededLine(conditioned ? work.traces : work.recorded);
  const auto found = std::ranges::find(line.shots(), number, &Shot::number);
  if (found == line.shots().end()) throw Error(phrase("The line has no shot %1.", number));
  return viewOf(std::make_shared<const Section>(line.shotGather(static_cast<int>(found - line.shots().begin()))));
}

std::map<double, SectionView> Project::gathers() const {
  const auto migrated = needed<MigratedImage>(state_->snapshot(), "migrate-depth");
  std::map<double, SectionView> views;
  for (const ImageGather& gather : migrated->result.gathers) views[gather.x] = viewOf({migrated, &gather.traces});
  return views;
}

SectionView Project::velocity(const Options& options) const {
  const auto grid = fromSettings<VelocityGridOptions>(options);
  const Work work = state_->snapshot();
  return viewOf(std::make_shared<const Section>(
      exportedGrid(*needed<VelocityModel>(work, "tomography"), stationsOf(work), grid)));
}

std::vector<Layer> Project::layers() const { return layersOf(*needed<VelocityModel>(state_->snapshot(), "invert")); }

Verdict Project::verdict() const {
  const auto verdict = needed<nipwave::Verdict>(state_->snapshot(), "judge");
  return {verdict->doubtful(), verdict->lines()};
}

std::vector<Horizon> Project::horizons() const {
  std::vector<Horizon> plain;
  std::ranges::transform(state_->snapshot().horizons, std::back_inserter(plain), horizonOf);
  return plain;
}

void Project::setHorizons(const std::vector<Horizon>& horizons) {
  state_->change([&](Work& work) {
    std::vector<nipwave::Horizon> adopted;
    for (const Horizon& horizon : horizons) {
      if (std::ranges::count(horizons, horizon.name, &Horizon::name) > 1) {
        throw UsageError(phrase("Two horizons are called %1.", horizon.name));
      }
      adopted.push_back(adoptedHorizon(horizon, work.horizons));
    }
    work.horizons = std::move(adopted);
    work.activeHorizon = work.horizons.empty() ? -1 : 0;
  });
}

void Project::savePicks(const fs::path& csv) const { writeProjectPicks(csv, state_->snapshot()); }

void Project::loadModel(const fs::path& file) {
  state_->change(
      [&](Work& work) { work.add(resultOf(file.stem().string(), readModelAlong(file, stationsOf(work), work.unit))); });
}

void Project::saveModel(const fs::path& json) const {
  writeModel(json, *needed<VelocityModel>(state_->snapshot(), "tomography"));
}

}  // namespace nipwave::api
