#include "app/cli/command.hpp"
#include "app/cli/stack_input.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/steps/picks.hpp"

namespace nipwave::cli {
namespace {

/// NAME:X,T. The name may itself hold colons and commas.
Seed parseSeed(const std::string& text) {
  const size_t colon = text.rfind(':');
  if (colon != std::string::npos) {
    const auto name = trimmed(std::string_view(text).substr(0, colon));
    const auto numbers = split(std::string_view(text).substr(colon + 1), ',');
    if (!name.empty() && numbers.size() == 2) {
      const auto x = parseNumber(trimmed(numbers[0])), t0 = parseNumber(trimmed(numbers[1]));
      if (x && t0) return {std::string(name), *x, *t0};
    }
  }
  throw UsageError(
      phrase("--seed %1: write a seed as NAME:X,T with the time in seconds, such as top:2500,0.84.", text));
}

class Track : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"STACK", &input_, phrase("A folder of CRS sections, or one stacked section.")},
            {"--seed", &seeds_, phrase("A point on an event. Seeds of one name make one horizon."), "NAME:X,T"},
            {"--propose", &propose_, phrase("Also track the strongest continuous events that have no seed.")},
            {"--faults", &faults_, phrase("Fault sticks at which tracking stops."), "STICKS"},
            {"--out", &output_, phrase("Where to write the picks."), "PICKS", true}};
  }

  Parameters parameters() override { return flagsOf(tracking_, proposals_, import_); }

  void run(Progress progress) override {
    if (seeds_.empty() && !propose_) throw UsageError(phrase("Give at least one --seed NAME:X,T, or --propose."));
    std::vector<Seed> seeds(seeds_.size());
    std::ranges::transform(seeds_, seeds.begin(), parseSeed);
    refuseToReplace(output_, input_);

    Project project = stackProject(input_, import_, progress.part(0, 0.5));
    project.steps = {{"track", toSettings(tracking_)}, {"propose", toSettings(proposals_)}};
    project.seeds = seeds;
    if (propose_) project.steps["seeds"] = {{"propose", "true"}};
    project.faults = readFaults(faults_, project, progress);
    namingFile(input_, [&] { runTasks(project, tasksFor({"track"}), progress.part(0.5, 1)); });
    writeProjectPicks(output_, project);
  }

 private:
  std::string input_;
  std::string faults_;
  std::string output_;
  std::vector<std::string> seeds_;
  bool propose_ = false;
  TrackingOptions tracking_;
  ProposalOptions proposals_;
  ImportOptions import_;
};

const Registration<Track> trackCommand(40, "track", "Track horizons on a stack from seeds, or propose them");

}  // namespace
}  // namespace nipwave::cli
