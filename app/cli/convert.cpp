#include "app/cli/command.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/traces/conversion.hpp"

namespace nipwave::cli {
namespace {

class Convert : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"FILE", &paths_, "SEG-2, SEG-D, SEG-Y or SU files, a folder of them, or - for standard input."},
            {"--out", &output_, "The SEG-Y or SU file to write.", "FILE", true}};
  }

  Parameters parameters() override {
    Parameters flags = flagsOf(options_, import_, conditioning_);
    std::erase_if(flags, [](const Parameter& flag) { return flag.key == "auto-conditioning"; });
    return flags;
  }

  void run(Progress progress) override {
    LineFilter filter;
    if (conditioning_ != ConditioningOptions())
      filter = [&](const Survey& line) { return conditioned(line, conditioning_); };
    convertTraces(std::vector<std::filesystem::path>(paths_.begin(), paths_.end()), import_, output_, options_, filter,
                  progress);
  }

 private:
  std::vector<std::string> paths_;
  std::string output_;
  ConversionOptions options_;
  ImportOptions import_;
  ConditioningOptions conditioning_;
};

const Registration<Convert> convertCommand(15, "convert", "Write records as SEG-Y or SU, with a survey's geometry");

}  // namespace
}  // namespace nipwave::cli
