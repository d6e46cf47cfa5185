#include "app/cli/command.hpp"
#include "app/cli/stack_input.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/models/stacking_velocities.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/steps/time_image.hpp"

namespace nipwave::cli {
namespace {

class MigrateTime : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"STACK", &input_, phrase("A folder of CRS sections, or one stacked section.")},
            {"--model", &model_, phrase("Migrate in this model, rather than by the stack's attributes."), "MODEL"},
            {"--out", &out_, phrase("The folder for image.sgy, velocity.sgy and confidence.sgy."), "DIR", true}};
  }

  Parameters parameters() override { return joinedFlags({someOf(options_, {"x"}), parametersOf(import_)}); }

  void run(Progress progress) override {
    Project project = stackProject(input_, import_, progress.part(0, 0.2));
    if (!model_.empty()) {
      project.add(resultOf(model_, readModelAlong(model_, stationsOf(project), project.unit)));
      options_.from = TimeMigrationSource::Model;
    }
    project.steps["migrate-time"] = toSettings(options_);
    namingFile(input_, [&] { runTasks(project, tasksFor({"migrate-time"}), progress.part(0.2, 1)); });
    writeResult(out_, *project.madeBy("migrate-time"), input_);
  }

 private:
  std::string input_;
  std::string model_;
  std::string out_;
  TimeMigrationOptions options_;
  ImportOptions import_;
};

const Registration<MigrateTime> migrateTimeRegistration(75, "migrate-time",
                                                        "Migrate a stack in time, by its attributes or in a model");

}  // namespace
}  // namespace nipwave::cli
