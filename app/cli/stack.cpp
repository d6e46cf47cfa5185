#include "nipwave/crs/stack.hpp"

#include "app/cli/command.hpp"
#include "app/cli/line_input.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/files.hpp"
#include "nipwave/io/stack_folder.hpp"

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
    return all;
  }

  void run(Progress progress) override {
    line_.refuseToReplace(out_);
    const Survey survey = line_.open(progress.part(0, 0.05));
    static_cast<void>(OutputFolder(out_));  // to learn before the search that the result cannot be written
    StackedLine stack = crsStack(survey, options_, progress.part(0.05, 1));
    stack.settings.merge(line_.settings());
    writeStack(out_, stack, line_.path());
  }

 private:
  LineInput line_;
  std::string out_;
  CrsOptions options_;
};

const Registration<StackCommand> stackRegistration(30, "stack", "Make the CRS stack and its wavefront attributes");

}  // namespace
}  // namespace nipwave::cli
