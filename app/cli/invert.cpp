#include <iostream>

#include "app/cli/command.hpp"
#include "app/cli/line_input.hpp"
#include "app/cli/stack_input.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/inversion/invert.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/pick_table.hpp"
#include "nipwave/io/tables/residual_table.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/steps/invert.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "nipwave/workflow/steps/well_ties.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave::cli {
namespace {

void printLayer(const Inversion& inversion, int index) {
  const Layer& layer = inversion.model.layers[index];
  const LayerFit& fit = inversion.layers[index];
  std::cout << phrase("Layer %1, above %2: %3 %4 at its centre; gradients %5 in depth and %6 in x; %7 of %8 picks used",
                      index + 1, layer.name, withDeviation(fit.velocity, fit.sigmaVelocity),
                      symbol(Quantity::Velocity, inversion.model.unit),
                      withDeviation(layer.law.gradientZ, layer.sigma->gradientZ),
                      withDeviation(layer.law.gradientX, layer.sigma->gradientX), fit.usedCount(),
                      fit.usedCount() + fit.droppedCount())
            << '\n';
}

void printMisties(const Project& project, Progress progress) {
  for (const WellReport& well : reportOnWells(project, progress).wells) {
    std::ranges::for_each(sentencesOn(well, unitOf(project)), printResult);
  }
}

class InvertCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"PICKS", &input_, phrase("A table of picks with beta and K_NIP, as track writes it.")},
            {"--out", &output_, phrase("The model to write, as JSON."), "MODEL", true},
            {"--faults", &faults_, phrase("Fault sticks, at which the interfaces break."), "STICKS"},
            {"--line", &line_, phrase("The stack that the picks are on, which places the faults and wells."), "STACK"},
            wellArgument(wells_),
            {"--residuals", &residuals_, phrase("A table of every pick's status, residuals and NIP."), "CSV"}};
  }

  Parameters parameters() override {
    Parameters all = flagsOf(options_, table_);
    std::erase_if(all, [](const Parameter& flag) { return flag.key == "use-wells"; });  // --well says that
    all.push_back({"unit", choice(unit_, {{"auto", phrase("From the picks")}, {"m", "m"}, {"ft", "ft"}}),
                   phrase("Unit"),
                   phrase("The model's unit of length. By default that of the picks, or else metres.")});
    return all;
  }

  void run(Progress progress) override {
    refuseToReplace(output_, input_);
    if (!residuals_.empty()) refuseToReplace(residuals_, input_);
    if (residuals_ == output_) throw UsageError(phrase("--out and --residuals name the same file."));
    options_.useWells = !wells_.empty();
    if ((faults_.empty() && wells_.empty()) != line_.empty()) {
      throw UsageError(phrase("Give --line together with --faults or --well."));
    }
    if (unit_ != Unit::OfPicks) table_.unit = unit_ == Unit::Foot ? LengthUnit::Foot : LengthUnit::Metre;
    const PickTable table = readPickTable(input_, table_, progress.part(0, 0.1));
    namingFile(input_, [&] { requireVelocityInformation(table.horizons, options_); });
    if (std::isnan(table.v0) && !options_.v0) {
      throw UsageError(
          phrase("%1 does not state its v0. Give --v0: the velocity that the stack was made with.", input_));
    }
    if (options_.v0 && std::abs(*options_.v0 / table.v0 - 1) > 1e-3) {
      progress.warn(
          phrase("The attributes in %1 refer to a v0 of %2, not %3. Leave out --v0 unless the table is wrong.", input_,
                 table.v0, *options_.v0));
    }
    Project project{.steps = {{"invert", toSettings(options_)}}, .horizons = table.horizons, .unit = table.unit};
    if (!line_.empty()) placeFaultsAndWells(project, progress);
    namingFile(input_, [&] { runTasks(project, tasksFor({"invert"}), progress.part(0.1, 1)); });
    const Inversion& inversion = *project.activeResult("model")->details.as<Inversion>();

    OutputFile model(output_);
    model.write(modelText(inversion.velocityModel()));
    if (!residuals_.empty()) writeFile(residuals_, residualsText(inversion, table.horizons));
    model.commit();
    for (const std::string& note : notesOf(inversion)) progress.warn(note);
    for (int layer = 0; layer < inversion.model.layerCount(); ++layer) printLayer(inversion, layer);
    if (!wells_.empty()) printMisties(project, progress);
    if (!inversion.failure.empty()) {
      throw Error(phrase("%1: %2 The layers above it are in %3.", input_, inversion.failure, output_));
    }
  }

 private:
  enum class Unit { OfPicks, Metre, Foot };

  void placeFaultsAndWells(Project& project, Progress progress) const {
    Project line = stackProject(line_, {}, {});
    project.faults = readFaults(faults_, line, progress);
    for (const std::string& well : wells_) addWell(line, well, progress);
    project.wells = line.wells;
    project.course = stationsOf(line);
  }

  std::string input_;
  std::string output_;
  std::string residuals_;
  std::string faults_;
  std::string line_;
  std::vector<std::string> wells_;
  InversionOptions options_;
  TableOptions table_;
  Unit unit_ = Unit::OfPicks;
};

const Registration<InvertCommand> invertRegistration(60, "invert", "Find a layered depth model from picked horizons");

}  // namespace
}  // namespace nipwave::cli
