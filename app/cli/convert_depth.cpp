#include "app/cli/command.hpp"
#include "app/cli/stack_input.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/typed_layers.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/models/stacking_velocities.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/horizon_exchange.hpp"
#include "nipwave/io/tables/profile_table.hpp"
#include "nipwave/migration/depth/options.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"

namespace nipwave::cli {
namespace {

class ConvertDepth : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"SECTION", &input_, phrase("A section in time, best a migrated one.")},
            {"--horizons", &horizons_,
             phrase("Horizons on it, which are converted too, and which --velocities refers to."), "PICKS"},
            {"--model", &model_, phrase("A model or a velocity grid, in place of --velocities."), "MODEL"},
            {"--out", &out_, phrase("The folder for depth.sgy, horizons.csv and typed-model.json."), "DIR", true}};
  }

  Parameters parameters() override {
    return joinedFlags({parametersOf(layers_), someOf(depths_, {"z"}), parametersOf(import_)});
  }

  void run(Progress progress) override {
    const bool typed = !layers_.velocities.empty();
    if (typed == !model_.empty() || (typed && horizons_.empty())) {
      throw UsageError(phrase("Give either --model, or --horizons with --velocities."));
    }
    Project project = stackProject(input_, import_, progress.part(0, 0.3));
    const auto line = project.active<StackedLine>();
    const Section& section = line->stack;
    if (!horizons_.empty())
      project.horizons =
          importHorizons(horizons_, {section.stations(), section.unit()}, {}, {}, progress.part(0.3, 0.4));
    if (!typed) project.add(resultOf(model_, readModelAlong(model_, stationsOf(project), project.unit)));
    project.steps = {{"typed-layers", toSettings(layers_)}, {"migrate-depth", toSettings(depths_)}};
    runTasks(project, typed ? tasksFor({"typed-layers", "convert-depth"}) : tasksFor({"convert-depth"}),
             progress.part(0.4, 1));

    const auto converted = project.active<MigratedImage>();
    refuseToReplace(std::filesystem::path(out_) / "horizons.csv", horizons_);
    OutputFolder output(out_);
    writeDepthImage(output / "", converted->result, input_);
    if (typed) writeModel(output / "typed-model.json", *converted->model);
    if (!project.horizons.empty()) {
      const auto profiles =
          horizonProfiles(project.horizons, section, depthImageSpace(nullptr, converted->model, nullptr).get());
      writeFile(output / "horizons.csv", profilesText(project.horizons, profiles, section.unit()));
    }
    output.commit(input_);
  }

 private:
  std::string input_;
  std::string horizons_;
  std::string model_;
  std::string out_;
  TypedLayerOptions layers_;
  DepthOptions depths_;
  ImportOptions import_;
};

const Registration<ConvertDepth> convertDepthRegistration(76, "convert-depth",
                                                          "Convert a migrated section and its horizons to depth");

}  // namespace
}  // namespace nipwave::cli
