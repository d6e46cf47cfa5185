#include "nipwave/workflow/process.hpp"

#include "app/cli/batch_job.hpp"
#include "app/cli/line_input.hpp"
#include "app/cli/stack_input.hpp"
#include "app/cli/terminal.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/crs/options.hpp"
#include "nipwave/migration/depth/options.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/wells.hpp"

namespace nipwave::cli {
namespace {

/// STEP.FLAG=VALUE
void applySetting(const std::string& text, Project& project) {
  const size_t dot = text.find('.');
  const size_t equals = text.find('=');
  if (equals == std::string::npos || dot > equals) {
    throw UsageError(phrase("--set %1: write STEP.FLAG=VALUE, such as stack.max-offset=2000.", text));
  }
  project.steps[stepNamed(text.substr(0, dot)).name][text.substr(dot + 1, equals - dot - 1)] = text.substr(equals + 1);
}

class ProcessCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {line_.argument(),
            {"--out", &out_, phrase("The folder for every result, the report and the project."), "DIR", true},
            {"--set", &settings_, phrase("Any flag of one of the steps, such as stack.max-offset=2000."),
             "STEP.FLAG=VALUE"},
            {"--faults", &faults_, phrase("Fault sticks, which the horizons and the model honour."), "STICKS"},
            wellArgument(wells_)};
  }

  Parameters parameters() override {
    return joinedFlags({someOf(image_, {"x", "z"}), someOf(stack_, {"v0"}), line_.parameters(), job_.parameters()});
  }

  void run(Progress progress) override {
    Project wanted = line_.project();
    wanted.steps["stack"] = changedSettings(stack_);
    wanted.steps["migrate-depth"] = changedSettings(image_);
    for (const std::string& setting : settings_) applySetting(setting, wanted);
    const auto body = [&](const Resources& resources, Progress own) {
      if (!wells_.empty() || !faults_.empty()) openLine(wanted, own.part(0, 0));
      wanted.faults = readFaults(faults_, wanted, own.part(0, 0));
      for (const std::string& well : wells_) addWell(wanted, well, own);
      work(wanted, resources, own);
    };
    job_.run(body, progress);
  }

 private:
  void work(const Project& wanted, const Resources& resources, Progress progress) const {
    const auto starting = [](const Step& step, int number, int count) {
      printNote("[" + std::to_string(number) + '/' + std::to_string(count) + "] " + step.activity());
    };
    const auto done = [](const Step& step, const std::vector<std::string>& summary, bool reused) {
      std::string text = reused ? phrase("%1 (kept from before)", step.title()) : step.title();
      for (const std::string& line : summary) text += "\n  " + line;
      printResult(text);
    };
    static_cast<void>(process(wanted, out_, progress, resources, {starting, done}));
    if (!resources.team->leads()) return;
    const std::filesystem::path folder = out_;
    printResult(phrase("Read %1 in a browser, or open %2 in the window.", (folder / processReportName).string(),
                       (folder / processProjectName).string()));
  }

  LineInput line_;
  std::string out_;
  std::string faults_;
  std::vector<std::string> settings_;
  std::vector<std::string> wells_;
  CrsOptions stack_;
  DepthOptions image_;
  BatchJob job_;
};

const Registration<ProcessCommand> processRegistration(
    5, "process", "The whole job: from shots as recorded to a depth model and its image");

}  // namespace
}  // namespace nipwave::cli
