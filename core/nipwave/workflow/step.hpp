#pragma once

#include <functional>
#include <string>
#include <vector>

#include "nipwave/base/resources.hpp"
#include "nipwave/io/project/project.hpp"

namespace nipwave {

/// What a step reads.
struct Input {
  /// "line" as recorded, "picks", "faults", "wells", a kind of result for the active one of that kind, or else a step
  /// for its result. With "conditioning" comes the conditioned line.
  std::string name;
  bool optional = false;
};

/// The part that a step has in the whole job, from the shots to a depth image that has been judged.
enum class JobPart {
  None,
  Essential,
  Helpful  ///< if it fails, the job says so and goes on without its result
};

/// Options that a project holds under one key.
struct OptionGroup {
  std::string key;
  /// Makes a struct of them at their defaults. The parameters point into what it returns beside them.
  std::function<std::pair<Parameters, std::shared_ptr<void>>()> make;
};

template <typename Options>
[[nodiscard]] OptionGroup groupOf(std::string key) {
  return {std::move(key), [] {
            const auto fields = std::make_shared<Options>();
            return std::pair<Parameters, std::shared_ptr<void>>(parametersOf(*fields), fields);
          }};
}

class OutputFolder;
class StepRun;

/// One step of the work. The commands, the window, the library and the project all go by this declaration.
struct Step {
  int rank = 0;      ///< in the order of the work
  std::string name;  ///< for `run --steps`, and the key of its parameters in a project
  /// What it makes, such as "CRS stack", and what it is doing meanwhile, such as "Stacking".
  std::string (*title)() = nullptr;
  std::string (*activity)() = nullptr;
  std::vector<Input> inputs;
  std::string kind;  ///< of its result, or of the first if it makes several
  /// What a user can set of it. The library and the Python module offer these.
  std::vector<OptionGroup> groups;
  /// Its options as the project sets them, defaults included. Throws UsageError for one that is malformed.
  std::function<Settings(const Project&)> options;
  /// Gives its results their values, names, resolved options and any shortfall or doubts; the rest of the record is
  /// filled in for it.
  std::function<std::vector<Result>(StepRun&)> run;
  /// Lines on its first result, for the terminal, the report and the window. It may be left out.
  std::function<std::vector<std::string>(const Project&, const Result&)> summary;
  /// Adds its files to the folder of the whole job, once that is done. It may be left out.
  std::function<void(const Project&, OutputFolder&)> products;
  /// Throws Error if the whole job cannot go on from its result. It may be left out.
  std::function<void(const Project&)> vet;
  /// Whether the project gives it nothing to do, so that the whole job need not speak of it. It may be left out.
  std::function<bool(const Project&)> idle;
  JobPart part = JobPart::None;
  double cost = 1;        ///< roughly, in stacks, for the progress of several steps
  bool usesTeam = false;  ///< every process of a team runs it; otherwise the leader alone

  [[nodiscard]] bool reads(std::string_view input) const;
  [[nodiscard]] bool isSetUnder(std::string_view key) const;
  [[nodiscard]] bool isIdle(const Project& project) const { return idle && idle(project); }
};

/// Every step, by rank.
[[nodiscard]] const std::vector<Step>& allSteps();
/// Null if there is no such step.
[[nodiscard]] const Step* findStep(std::string_view name);
/// Throws UsageError, listing the steps, if there is no such step.
[[nodiscard]] const Step& stepNamed(std::string_view name);
/// The first step that can make an input; null for what only the user gives, such as the line and the faults.
[[nodiscard]] const Step* makerOf(const std::string& input);

/// Each step's file defines one of these, and nothing else needs to know of it.
struct StepRegistration {
  explicit StepRegistration(Step step);
};

/// Those of the options that differ from their defaults: how a project holds them.
template <typename Options>
[[nodiscard]] Settings changedSettings(const Options& options) {
  Settings changed = toSettings(options);
  for (const auto& [key, value] : toSettings(Options())) {
    if (changed[key] == value) changed.erase(key);
  }
  return changed;
}

/// `Step::options` for a step whose options struct is set under one key of the project.
template <typename Options>
[[nodiscard]] auto optionsUnder(const char* key) {
  return [key](const Project& project) { return toSettings(fromSettings<Options>(project.settings(key))); };
}

/// The result that an input's name stands for; null if there is none, and for the line, the picks and the faults.
[[nodiscard]] const Result* inputResult(const Project& project, const std::string& name);
/// The input's fingerprint as it is now. That of an input which is missing is "none".
[[nodiscard]] std::string inputFingerprint(const Project& project, const std::string& name);
/// A sentence on the first input that the step needs and the project lacks; empty if it has all.
[[nodiscard]] std::string missingInput(const Project& project, const Step& step);

/// The step's summary of its result in the project; nothing if it has made none.
[[nodiscard]] std::vector<std::string> summaryOf(const Project& project, const Step& step);

/// What a step may use besides its inputs. Its result does not depend on any of it.
struct StepContext {
  Resources resources;
  /// Gets the unfinished result now and then, on the step's thread.
  std::function<void(SharedValue)> preview;
  /// Where the result is wanted on the disk. A step that can write it piece by piece does so, resumes there after an
  /// interruption, and returns it unread.
  std::filesystem::path folder;
};

/// A step at work. The inputs that it asks for go into its record.
class StepRun {
 public:
  StepRun(const Step& step, const Project& project, const StepContext& context, Progress progress);

  template <typename Options>
  [[nodiscard]] Options options() const {
    return fromSettings<Options>(record_.options);
  }

  [[nodiscard]] const Survey& line();
  /// The conditioned line.
  [[nodiscard]] const Survey& traces();
  [[nodiscard]] const std::vector<Horizon>& picks();
  /// There may be none.
  [[nodiscard]] const std::vector<Fault>& faults();
  /// Those on the line; there may be none.
  [[nodiscard]] std::vector<PlacedWell> wells();
  /// Null only for an optional input.
  [[nodiscard]] const Result* result(const std::string& input);
  template <typename Value>
  [[nodiscard]] std::shared_ptr<const Value> input(const std::string& name) {
    const Result* found = result(name);
    return found ? found->as<Value>() : nullptr;
  }

  /// For what is no input, such as the line's name. A change of it makes nothing stale.
  [[nodiscard]] const Project& project() const { return project_; }
  [[nodiscard]] const Resources& resources() const { return context_.resources; }
  [[nodiscard]] bool leads() const { return resources().team->leads(); }
  [[nodiscard]] const std::filesystem::path& folder() const { return context_.folder; }
  [[nodiscard]] Progress progress() const { return progress_; }

  [[nodiscard]] bool previewed() const { return context_.preview != nullptr; }
  /// Shows the result so far. `copy` is called only if somebody is looking, a few times a second at most, and so
  /// seldom that it takes little of the step's time.
  void preview(const std::function<SharedValue()>& copy);

  [[nodiscard]] const Record& record() const { return record_; }
  [[nodiscard]] double seconds() const;

 private:
  void note(const std::string& input);

  const Step& step_;
  const Project& project_;
  const StepContext& context_;
  Progress progress_;
  Record record_;
  double start_;
  double previewDue_ = 0;
};

/// A result as `Step::run` returns it.
template <typename Value>
[[nodiscard]] Result resultOf(std::string name, Value value, Settings resolved = {}) {
  Result result = makeResult(std::move(name), shared(std::move(value)));
  result.record.resolved = std::move(resolved);
  return result;
}

/// Runs one step on a project whose line, if the step reads it, is open and conditioned. In a team only the leader
/// gets results. Throws Error if an input is missing.
[[nodiscard]] std::vector<Result> runStep(const Step& step, const Project& project, Progress progress = {},
                                          const StepContext& context = {});

}  // namespace nipwave
