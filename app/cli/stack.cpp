#include "app/cli/batch_job.hpp"
#include "app/cli/line_input.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/crs/options.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave::cli {
namespace {

class StackCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {line_.argument(), {"--out", &out_, phrase("The folder for the stack and its attributes."), "DIR", true}};
  }

  Parameters parameters() override {
    return joinedFlags({parametersOf(options_), line_.parameters(), job_.parameters()});
  }

  void run(Progress progress) override {
    const auto stack = [this](const Resources& resources, Progress own) {
      line_.refuseToReplace(out_);
      Project project = line_.open(own.part(0, 0.05));
      project.steps["stack"] = toSettings(options_);
      static_cast<void>(
          runStep(stepNamed("stack"), project, own.part(0.05, 1), {.resources = resources, .folder = out_}));
    };
    job_.run(stack, progress);
  }

 private:
  LineInput line_;
  std::string out_;
  CrsOptions options_;
  BatchJob job_;
};

const Registration<StackCommand> stackRegistration(30, "stack", "Make the CRS stack and its wavefront attributes");

}  // namespace
}  // namespace nipwave::cli
