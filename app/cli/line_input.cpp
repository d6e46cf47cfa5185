#include "app/cli/line_input.hpp"

#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/survey_reader.hpp"

namespace nipwave::cli {

Argument LineInput::argument() {
  return {"LINE", &paths_, "A SEG-Y or SU file, several shot files or a folder of them, or - for standard input."};
}

Survey LineInput::open(Progress progress) const {
  return conditioned(openSurvey(paths(), import_, progress), conditioning_);
}

Settings LineInput::settings() const {
  Settings changed = settingsOf(LineInput(*this).parameters());
  for (const auto& [key, value] : settingsOf(LineInput().parameters())) {
    if (changed[key] == value) changed.erase(key);
  }
  return changed;
}

void LineInput::refuseToReplace(const std::filesystem::path& output) const {
  for (const std::string& input : paths_) nipwave::refuseToReplace(output, input);
}

}  // namespace nipwave::cli
