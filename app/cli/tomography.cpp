#include "nipwave/workflow/steps/tomography.hpp"

#include "app/cli/batch_job.hpp"
#include "app/cli/line_input.hpp"
#include "app/cli/stack_input.hpp"
#include "app/cli/terminal.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/models/stacking_velocities.hpp"
#include "nipwave/io/models/velocity_export.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/results/tomography_text.hpp"
#include "nipwave/io/results/well_reports_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/tomography/error_bars.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/steps/well_ties.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave::cli {
namespace {

class TomographyCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {
        line_.argument(),
        {"--stack", &stack_, phrase("The folder that stack wrote for this line."), "DIR", true},
        {"--out", &out_, phrase("The folder for model.json, velocity.sgy, sigma_z.sgy and coverage.sgy."), "DIR", true},
        {"--picks", &picks_, phrase("Horizons, which are fitted along with the automatic picks."), "PICKS"},
        {"--start", &start_, phrase("Layers, which are kept if they flatten the gathers; or a grid to carry on from."),
         "MODEL"},
        {"--faults", &faults_, phrase("Fault sticks, across which the velocity may change."), "STICKS"},
        {"--steering", &steering_, phrase("Bounds of velocity, sharp horizons and other steering, as JSON."), "FILE"},
        wellArgument(wells_),
        {"--checkerboard", &checkerboard_,
         phrase("Also write checkerboard.sgy: what these rays recover of a checkerboard.")}};
  }

  Parameters parameters() override {
    Parameters grid = parametersOf(grid_);
    std::erase_if(grid, [](const Parameter& one) { return one.key != "x" && one.key != "z"; });
    return joinedFlags({parametersOf(options_), grid, line_.parameters(), job_.parameters()});
  }

  void run(Progress progress) override {
    job_.run(
        [this](const Resources& resources, Progress own) {
          if (resources.team->leads()) work(resources, own);
        },
        progress);
  }

 private:
  Project gatherInputs(Progress progress) const {
    const Steering steering = steering_.empty() ? Steering() : parseSteering(readFile(steering_), steering_);
    Project project = line_.open(progress.part(0, 0.7));
    project.steps["tomography"] = toSettings(options_);
    project.steps[steeringKey] = settingsOf(steering);
    for (const std::string& well : wells_) addWell(project, well, progress);
    project.add(resultOf(stack_, readStack(stack_, {}, progress.part(0.7, 1))));
    if (!start_.empty())
      project.add(resultOf(start_, StartingModel{readModelAlong(start_, stationsOf(project), project.unit)}));
    if (!picks_.empty()) project.horizons = readPicks(picks_);
    project.faults = readFaults(faults_, project, progress);
    return project;
  }

  void work(const Resources& resources, Progress progress) const {
    OutputFolder output(out_);
    Project project = gatherInputs(progress.part(0, 0.1));
    const Step& step = stepNamed("tomography");
    adopt(project, runStep(step, project, progress.part(0.1, 0.9), {resources}), Earlier::Kept);
    const auto tomography = project.active<Tomography>();
    const Section velocity = exportedGrid(tomography->model(), project.traces->stations(), grid_);
    writeModel(output / "model.json", tomography->model());
    writeSection(output / "velocity.sgy", velocity,
                 {"Interval velocity in " + symbol(Quantity::Velocity, velocity.unit()), line_.path()});
    writeAppraisal(output, project, tomography->model(), velocity);
    output.supersede("checkerboard.sgy");
    if (checkerboard_) {
      const Checkerboard test = checkerboardOf(project, tomography->model(), {}, progress.part(0.9, 1));
      writeSection(output / "checkerboard.sgy", mapOnGrid(test.recovered, velocity.stations(), velocity.vertical()),
                   {"Recovered share of a checkerboard", line_.path()});
    }
    const WellReports wells = reportOnWells(project, progress);
    output.supersede("wells.csv");
    if (!wells_.empty()) writeFile(output / "wells.csv", wellMistiesTable(wells, velocity.unit()));
    output.commit(line_.path());
    for (const std::string& line : summaryOf(project, step)) printResult(line);
    for (const WellReport& well : wells.wells) std::ranges::for_each(sentencesOn(well, velocity.unit()), printResult);
  }

  LineInput line_;
  std::string stack_, picks_, faults_, start_, steering_, out_;
  std::vector<std::string> wells_;
  bool checkerboard_ = false;
  TomographyOptions options_;
  VelocityGridOptions grid_;
  BatchJob job_;
};

const Registration<TomographyCommand> tomographyRegistration(65, "tomography",
                                                             "Find the velocity that flattens the image gathers");

}  // namespace
}  // namespace nipwave::cli
