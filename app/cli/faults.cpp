#include "app/cli/command.hpp"
#include "app/cli/stack_input.hpp"
#include "app/cli/terminal.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/fault_likelihood.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/tables/fault_sticks.hpp"
#include "nipwave/io/traces/segy_writer.hpp"

namespace nipwave::cli {
namespace {

class FaultsCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"SECTION", &input_, phrase("A section in time, best a migrated one.")},
            {"--out", &output_, phrase("The sticks to write: Petrel's if the name ends in .flt, else OpendTect's."),
             "STICKS", true},
            {"--likelihood", &likelihood_, phrase("Also write the fault likelihood as a section."), "SGY"}};
  }

  Parameters parameters() override { return flagsOf(options_, import_); }

  void run(Progress progress) override {
    for (const std::string& output : {output_, likelihood_}) refuseToReplace(output, input_);
    const auto line = stackProject(input_, import_, progress.part(0, 0.1)).active<StackedLine>();
    const Section& section = line->stack;
    std::vector<Fault> faults;
    namingFile(input_, [&] { faults = proposeFaults(section, {}, options_, progress.part(0.1, 1)); });
    if (!likelihood_.empty())
      writeSection(likelihood_, faultLikelihood(section).likelihood, {"Fault likelihood", input_});
    if (faults.empty())
      throw Error(phrase("%1: no fault is likely enough to propose. Lower --min-likelihood.", input_));
    writeFile(output_, faultSticksText(faults, {section.stations(), section.unit()}, stickFormatFor(output_)));
    for (const auto& [name, points, colour] : faults) {
      printResult(phrase("%1: from x = %2 at %3 s to x = %4 at %5 s", name, points.front().x, points.front().z,
                         points.back().x, points.back().z));
    }
  }

 private:
  std::string input_;
  std::string output_;
  std::string likelihood_;
  FaultOptions options_;
  ImportOptions import_;
};

const Registration<FaultsCommand> faultsRegistration(45, "faults", "Propose faults on a time section");

}  // namespace
}  // namespace nipwave::cli
