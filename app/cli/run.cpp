#include <iostream>

#include "app/cli/batch_job.hpp"
#include "app/cli/command.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/inversion/invert.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/project/project_text.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/results/stack_job.hpp"
#include "nipwave/io/results/time_image_folder.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/migration/shots/shot_migration.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave::cli {
namespace {

namespace fs = std::filesystem;

/// Runs steps with a project's parameters. The leader alone holds the project, and saves it after each step.
class RunCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"PROJECT", &path_, "A project that the window has saved. The results are added to it."},
            {"--steps", &steps_,
             "Some of stack, attributes, track, invert, migrate-depth and migrate-shots, with commas. The default is "
             "stack,track,invert.",
             "LIST"},
            {"--line", &line_, "Where the project's line is on this machine.", "LINE"},
            {"--example", &example_, "Start PROJECT, which must not exist, on a built-in example.", "NAME"},
            {"--out", &out_, "Also write each step's result to this folder. The migrations need it.", "DIR"}};
  }

  Parameters parameters() override { return job_.parameters(); }

  void run(Progress progress) override {
    const std::vector<Step> chosen = chosenSteps();
    const auto body = [&](const Resources& resources, Progress own) {
      resources_ = &resources;
      open(own.part(0, 0.05));
      const double share = 0.95 / static_cast<double>(chosen.size());
      for (size_t i = 0; i < chosen.size(); ++i) {
        const double start = 0.05 + share * static_cast<double>(i);
        (this->*chosen[i])(own.part(start, start + share));
        if (leads()) file_->save(project_);
      }
    };
    job_.run(body, progress);
  }

 private:
  using Step = void (RunCommand::*)(Progress);

  [[nodiscard]] bool leads() const { return resources_->team->leads(); }
  [[nodiscard]] fs::path output(const char* name) const { return fs::path(out_) / name; }

  [[nodiscard]] std::vector<Step> chosenSteps() const {
    const std::map<std::string_view, Step> known{
        {"stack", &RunCommand::stack},           {"attributes", &RunCommand::takeAttributes},
        {"track", &RunCommand::track},           {"invert", &RunCommand::invertPicks},
        {"migrate-depth", &RunCommand::migrate}, {"migrate-shots", &RunCommand::migrateInTime}};
    std::vector<Step> chosen;
    for (const std::string_view name : split(steps_, ',')) {
      if (!known.contains(name)) {
        throw UsageError("--steps: there is no step '" + std::string(name) +
                         "'. Choose from: stack, attributes, track, invert, migrate-depth, migrate-shots.");
      }
      if (name.starts_with("migrate-") && out_.empty())
        throw UsageError(std::string(name) + " needs --out, for its image.");
      chosen.push_back(known.at(name));
    }
    return chosen;
  }

  void open(Progress progress) {
    if (leads()) {
      file_.emplace(path_);
      if (!example_.empty() && fs::exists(path_)) throw Error(path_ + ": it exists. Leave out --example to run it.");
      project_ = example_.empty() ? file_->load(progress) : exampleProject(example_);
      if (!line_.empty()) project_.line = {fs::absolute(line_)};
      if (std::error_code fault; !out_.empty() && !fs::create_directories(out_, fault) && fault) {
        failToWrite(out_, fault.value());
      }
      file_->save(project_);  // to learn before hours of work that it cannot be saved
    }
    catchUpWithLeader();
  }

  /// The other ranks wait until the leader has saved, and read the project without its stacks.
  void catchUpWithLeader() {
    resources_->team->share(0, [](int, Progress) {}, {});
    if (!leads()) project_ = parseProject(readFile(path_), path_);
  }

  [[nodiscard]] Survey survey(Progress progress) const {
    return conditioned(openLine(project_, progress),
                       fromSettings<ConditioningOptions>(project_.settings("conditioning")));
  }

  [[nodiscard]] const StackedLine& activeStack() const {
    if (project_.activeStack < 0) throw Error(path_ + ": it has no stack. Put stack first in --steps.");
    return *project_.stacks[project_.activeStack].line;
  }

  void stack(Progress progress) {
    const Survey line = survey(progress.part(0, 0.05));
    const auto options = fromSettings<CrsOptions>(project_.settings("stack"));
    // A fixed name, so that an interrupted run finds its finished blocks again.
    const fs::path folder = out_.empty() ? fs::path(path_ + "-running") : output("stack");
    LineOrigin origin{{project_.line.path.empty() ? fs::path(project_.line.example) : project_.line.path},
                      project_.settings("import")};
    origin.settings.merge(project_.settings("conditioning"));
    stackToFolder(folder, line, origin, options, progress.part(0.05, 1), *resources_);
    if (!leads()) return;
    auto result = std::make_shared<StackedLine>(readStack(folder));
    project_.stacks.push_back(
        {unusedName(project_.stacks, result->settings["search"]), result, lineFingerprint(project_)});
    project_.activeStack = static_cast<int>(project_.stacks.size()) - 1;
    file_->save(project_);
    if (out_.empty()) fs::remove_all(folder);
    std::cout << "Stacked " << result->stack.traceCount() << " CMPs\n";
  }

  void takeAttributes(Progress /*progress*/) {
    if (!leads()) return;
    for (Horizon& horizon : project_.horizons) horizon = withAttributes(horizon, activeStack());
  }

  /// Picks that the user has made are left as they are.
  void track(Progress progress) {
    if (!leads()) return;
    if (project_.horizons.empty()) {
      const auto options = fromSettings<TrackingOptions>(project_.settings("track"));
      const auto seeds = project_.line.example.empty() ? std::vector<Seed>() : example(project_.line.example).seeds;
      project_.horizons = seeds.empty() ? proposeHorizons(Tracker(activeStack(), options), {}, {}, progress)
                                        : trackSeeds(activeStack(), seeds, options, progress);
    }
    for (const Horizon& horizon : project_.horizons)
      std::cout << horizon.name << ": " << horizon.picks.size() << " picks\n";
    if (!out_.empty()) writePicks(output("picks.csv"), project_.horizons, activeStack().stack.unit());
  }

  void invertPicks(Progress progress) {
    if (!leads()) return;
    auto options = fromSettings<InversionOptions>(project_.settings("invert"));
    options.unit = activeStack().stack.unit();
    if (!options.v0 && !std::isnan(activeStack().v0)) options.v0 = activeStack().v0;
    const Inversion inversion = invert(project_.horizons, options, progress);
    project_.models.push_back({unusedName(project_.models, "model"), std::make_shared<LayeredModel>(inversion.model),
                               picksFingerprint(project_.horizons), toSettings(inversion.options)});
    project_.activeModel = static_cast<int>(project_.models.size()) - 1;
    file_->save(project_);
    if (!out_.empty()) writeModel(output("model.json"), inversion.model);
    for (int layer = 0; layer < inversion.model.layerCount(); ++layer) {
      const LayerFit& fit = inversion.layers[layer];
      std::cout << "Above " << inversion.model.layers[layer].name << ": "
                << withDeviation(fit.velocity, fit.sigmaVelocity) << ' ' << symbol(Quantity::Velocity, options.unit)
                << '\n';
      for (const std::string& note : fit.notes) progress.warn(inversion.model.layers[layer].name + ": " + note);
    }
    if (!inversion.failure.empty()) throw Error(path_ + ": " + inversion.failure + " The layers above it are saved.");
  }

  void migrate(Progress progress) {
    catchUpWithLeader();
    if (project_.activeModel < 0) throw Error(path_ + ": it has no model. Put invert before migrate-depth in --steps.");
    const DepthImage image = migrateDepth(survey(progress.part(0, 0.05)), *project_.models[project_.activeModel].model,
                                          fromSettings<DepthOptions>(project_.settings("migrate-depth")),
                                          progress.part(0.05, 1), *resources_);
    if (leads()) writeDepthImage(output("depth"), image, project_.line.name());
  }

  void migrateInTime(Progress progress) {
    const auto options = fromSettings<ShotOptions>(project_.settings("migrate-shots"));
    const TimeImage image = migrateShots(survey(progress.part(0, 0.05)), options, progress.part(0.05, 1), *resources_);
    if (leads()) writeTimeImage(output("shots"), image, project_.line.name());
  }

  std::string path_;
  std::string steps_ = "stack,track,invert";
  std::string line_;
  std::string example_;
  std::string out_;
  BatchJob job_;
  const Resources* resources_ = nullptr;
  std::optional<ProjectFile> file_;
  Project project_;
};

const Registration<RunCommand> runRegistration(110, "run", "Run a project's steps without the window");

}  // namespace
}  // namespace nipwave::cli
