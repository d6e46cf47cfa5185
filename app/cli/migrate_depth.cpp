#include <iostream>

#include "app/cli/batch_job.hpp"
#include "app/cli/line_input.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/models/stacking_velocities.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/migration/depth/flatness.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave::cli {
namespace {

void printFlatness(const DepthImage& result, const VelocityModel& model) {
  constexpr int sampledGathers = 25;
  for (int layer = 0; layer < model.interfaceCount() && !result.gathers.empty(); ++layer) {
    const auto events = flatnessAlongBase(result.gathers, model, layer, sampledGathers);
    if (events.empty()) {
      std::cout << phrase("Interface %1: no clear event in the gathers", layer + 1) << '\n';
      continue;
    }
    const double error = medianVelocityError(events);
    const std::string size = fixedText(std::abs(error), 1);
    std::cout << (error > 0 ? phrase("Interface %1: the velocity above it is %2% too fast (median of %3 gathers)",
                                     layer + 1, size, events.size())
                            : phrase("Interface %1: the velocity above it is %2% too slow (median of %3 gathers)",
                                     layer + 1, size, events.size()))
              << '\n';
  }
}

class MigrateDepth : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {line_.argument(),
            {"--model", &modelFile_,
             phrase("The velocity model, as invert or process writes it; a grid in SEG-Y; or tnmo and vnmo lists."),
             "MODEL", true},
            {"--out", &out_, phrase("The folder for depth.sgy and gathers.sgy."), "DIR", true},
            {"--poststack", &poststack_,
             phrase("LINE is a stacked section. A folder that holds a stack.sgy needs no such flag.")}};
  }

  Parameters parameters() override {
    return joinedFlags({parametersOf(options_), line_.parameters(), job_.parameters()});
  }

  void run(Progress progress) override {
    job_.run([this](const Resources& resources, Progress own) { migrate(resources, own); }, progress);
  }

 private:
  /// A stack is migrated as a line of coincident sources and receivers, with only the conditioning that the flags name.
  Project open(Progress progress) const {
    if (!poststack_ && !line_.isStackFolder()) return line_.open(progress);
    const std::filesystem::path path = line_.path();
    const Section stack = readSection(line_.isStackFolder() ? path / "stack.sgy" : path, line_.import(), progress);
    Project project = line_.project();
    setLine(project, zeroOffsetLine(std::make_shared<Section>(stack), line_.path()), {});
    return project;
  }

  void migrate(const Resources& resources, Progress progress) const {
    for (const char* file : {"depth.sgy", "gathers.sgy"}) line_.refuseToReplace(std::filesystem::path(out_) / file);
    if (resources.team->leads()) static_cast<void>(OutputFolder(out_));  // says now if it cannot be written
    // A bad model should not wait for a long line's index. One from a pipe can be read only once.
    std::error_code missing;
    const bool piped = !std::filesystem::is_regular_file(modelFile_, missing);
    const std::string text = piped ? readFile(modelFile_) : "";
    const auto modelIn = [&](std::optional<LengthUnit> unit) {
      return piped ? parseVelocityModel(text, modelFile_, unit) : readVelocityModel(modelFile_, unit);
    };
    const bool stacking = stackingVelocitiesIn(modelFile_).has_value();
    if (!stacking) static_cast<void>(modelIn({}));
    Project project = open(progress.part(0, 0.05));
    project.add(resultOf(modelFile_, stacking ? readModelAlong(modelFile_, project.recorded->stations(), project.unit)
                                              : modelIn(project.unit)));
    project.steps["migrate-depth"] = toSettings(options_);
    for (const Result& made :
         runStep(stepNamed("migrate-depth"), project, progress.part(0.05, 1), {resources, {}, out_})) {
      const auto migrated = made.as<MigratedImage>();
      writeDepthImage(out_, migrated->result, line_.path());
      printFlatness(migrated->result, *migrated->model);
    }
  }

  LineInput line_;
  std::string modelFile_;
  std::string out_;
  bool poststack_ = false;
  DepthOptions options_;
  BatchJob job_;
};

const Registration<MigrateDepth> migrateDepthRegistration(70, "migrate-depth",
                                                          "Migrate a line, or its stack, to depth in a model");

}  // namespace
}  // namespace nipwave::cli
