#include "nipwave/workflow/step.hpp"

#include <chrono>

#include "nipwave/base/error.hpp"
#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave {
namespace {

std::vector<Step>& registeredSteps() {
  static std::vector<Step> all;
  return all;
}

double clockSeconds() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

bool hasPicks(const Project& project) {
  return std::ranges::any_of(project.horizons, [](const Horizon& horizon) { return !horizon.picks.empty(); });
}

}  // namespace

bool Step::reads(std::string_view input) const { return std::ranges::count(inputs, input, &Input::name) > 0; }

bool Step::isSetUnder(std::string_view key) const { return std::ranges::count(groups, key, &OptionGroup::key) > 0; }

const std::vector<Step>& allSteps() { return registeredSteps(); }

const Step* findStep(std::string_view name) {
  const auto found = std::ranges::find(allSteps(), name, &Step::name);
  return found == allSteps().end() ? nullptr : &*found;
}

const Step& stepNamed(std::string_view name) {
  if (const Step* step = findStep(name)) return *step;
  std::vector<std::string> names;
  std::ranges::transform(allSteps(), std::back_inserter(names), &Step::name);
  throw UsageError(phrase("There is no step '%1'. Choose from: %2.", name, joined(names, ", ")));
}

const Step* makerOf(const std::string& input) {
  const auto found = std::ranges::find(allSteps(), input, &Step::kind);
  return found == allSteps().end() ? findStep(input) : &*found;
}

StepRegistration::StepRegistration(Step step) {
  std::vector<Step>& all = registeredSteps();
  const auto place = std::ranges::upper_bound(all, step.rank, {}, &Step::rank);
  all.insert(place, std::move(step));
}

const Result* inputResult(const Project& project, const std::string& name) {
  if (name == "line" || name == "picks") return nullptr;
  if (findKind(name)) return project.activeResult(name);
  const Step* step = findStep(name);
  return step ? project.madeBy(name, step->kind) : nullptr;
}

std::string inputFingerprint(const Project& project, const std::string& name) {
  if (name == "line") return project.line.fingerprint;
  if (name == "picks") return picksFingerprint(project.horizons);
  if (name == "wells") return wellsFingerprint(project);
  if (name == "faults") {
    Fingerprint print;
    for (const Fault& fault : project.faults) {
      for (const Point& point : fault.points) print.add(point.x).add(point.z);
      print.add("end");
    }
    return print.text();
  }
  const Result* result = inputResult(project, name);
  return result ? result->fingerprint : "none";
}

std::string missingInput(const Project& project, const Step& step) {
  for (const auto& [name, optional] : step.inputs) {
    if (optional) continue;
    if (name == "line" || name == "conditioning") {
      if (!project.recorded)
        return phrase("%1 needs the offsets of a prestack line, and the project has none open.", step.title());
    } else if (name == "picks" ? !hasPicks(project) : !inputResult(project, name)) {
      const Step& maker = *makerOf(name);
      return phrase("%1 needs an earlier result: %2. Run the step '%3' first.", step.title(), maker.title(),
                    maker.name);
    }
  }
  return {};
}

std::vector<std::string> summaryOf(const Project& project, const Step& step) {
  const Result* result = project.madeBy(step.name, step.kind);
  if (!step.summary || (!result && step.kind != "picks")) return {};
  return step.summary(project, result ? *result : Result());  // picks need no step to be there
}

StepRun::StepRun(const Step& step, const Project& project, const StepContext& context, Progress progress)
    : step_(step),
      project_(project),
      context_(context),
      progress_(progress),
      record_{.step = step.name, .options = step.options(project), .release = version()},
      start_(clockSeconds()) {}

void StepRun::note(const std::string& input) {
  if (!step_.reads(input)) throw std::logic_error(step_.name + " has not declared the input " + input);
  record_.inputs[input] = inputFingerprint(project_, input);
}

const Survey& StepRun::line() {
  note("line");
  return project_.recorded.value();
}

const Survey& StepRun::traces() {
  note("conditioning");
  record_.inputs["line"] = project_.line.fingerprint;
  return project_.traces.value();
}

const std::vector<Horizon>& StepRun::picks() {
  note("picks");
  return project_.horizons;
}

const std::vector<Fault>& StepRun::faults() {
  note("faults");
  return project_.faults;
}

std::vector<PlacedWell> StepRun::wells() {
  note("wells");
  return placedWells(project_);
}

const Result* StepRun::result(const std::string& input) {
  note(input);
  return inputResult(project_, input);
}

double StepRun::seconds() const { return clockSeconds() - start_; }

void StepRun::preview(const std::function<SharedValue()>& copy) {
  constexpr double shortestPause = 0.2;
  constexpr double pausePerCopy = 9;
  const double before = seconds();
  if (!previewed() || before < previewDue_) return;
  context_.preview(copy());
  previewDue_ = seconds() + std::max(shortestPause, pausePerCopy * (seconds() - before));
}

std::vector<Result> runStep(const Step& step, const Project& project, Progress progress, const StepContext& context) {
  if (const std::string missing = missingInput(project, step); !missing.empty()) throw Error(missing);
  if (!step.usesTeam && !context.resources.team->leads()) return {};
  StepContext own = context;
  if (!step.usesTeam) own.resources.team = &alone();
  StepRun run(step, project, own, progress);
  std::vector<Result> results = step.run(run);
  for (Result& result : results) {
    Record record = run.record();
    record.resolved = std::move(result.record.resolved);
    record.shortfall = std::move(result.record.shortfall);
    record.doubts = std::move(result.record.doubts);
    record.seconds = run.seconds();
    result.record = std::move(record);
  }
  return results;
}

}  // namespace nipwave
