#include "app/cli/line_input.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"

namespace nipwave::cli {

Argument LineInput::argument() {
  return {"LINE", &paths_,
          "A SEG-Y, SU, SEG-2 or SEG-D file, several shot files or a folder of them, or - for standard input."};
}

Argument wellArgument(std::vector<std::string>& wells) {
  return {
      "--well", &wells,
      phrase("A well to tie the model to: its LAS file and any tables, with commas between, and its x on the line."),
      "FILES[:X]"};
}

ConditioningOptions LineInput::conditioning() const {
  ConditioningOptions options = conditioning_;
  // A flow that is given as text has brackets.
  const bool named = !options.flow.empty() && options.flow.find_first_of("[=") == std::string::npos;
  if (std::error_code missing; named || std::filesystem::is_regular_file(options.flow, missing)) {
    options.flow = readFile(options.flow);
  }
  return options;
}

Project LineInput::project() const {
  return {.line = {.path = path(), .morePaths = {paths_.begin() + 1, paths_.end()}},
          .steps = {{"import", changedSettings(withSurveyEmbedded(import_))},
                    {"conditioning", changedSettings(conditioning())}}};
}

Project LineInput::open(Progress progress) const {
  Project opened = project();
  // Nothing is stored that could go stale, so the line needs no fingerprint.
  setLine(opened, readLine(opened, progress.part(0, 0.5)), {});
  runTasks(opened, tasksFor({"conditioning"}), progress.part(0.5, 1));
  return opened;
}

bool LineInput::isStackFolder() const {
  std::error_code missing;
  return std::filesystem::exists(std::filesystem::path(path()) / "stack.sgy", missing);
}

void LineInput::refuseToReplace(const std::filesystem::path& output) const {
  for (const std::string& input : paths_) nipwave::refuseToReplace(output, input);
  for (const std::string& input : surveyFiles(import_)) nipwave::refuseToReplace(output, input);
}

}  // namespace nipwave::cli
