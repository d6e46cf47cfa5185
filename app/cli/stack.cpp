#include "app/cli/batch_job.hpp"
#include "app/cli/line_input.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/results/stack_job.hpp"

namespace nipwave::cli {
namespace {

class StackCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {line_.argument(), {"--out", &out_, phrase("The folder for the stack and its attributes."), "DIR", true}};
  }

  Parameters parameters() override {
    Parameters all = parametersOf(options_);
    std::ranges::move(line_.parameters(), std::back_inserter(all));
    std::ranges::move(job_.parameters(), std::back_inserter(all));
    return all;
  }

  void run(Progress progress) override {
    const auto stack = [this](const Resources& resources, Progress own) {
      line_.refuseToReplace(out_);
      const Survey survey = line_.open(own.part(0, 0.05));
      stackToFolder(out_, survey, {line_.paths(), line_.settings()}, options_, own.part(0.05, 1), resources);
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
