#include "app/cli/columns.hpp"
#include "app/cli/command.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/quality/verdict.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"

namespace nipwave::cli {
namespace {

class LinesCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"PROJECT", &path_, phrase("A project. With --add, it is made if it does not exist.")},
            {"--add", &added_, phrase("A line to add: a prestack file or folder, or a stack."), "LINE"},
            {"--open", &opened_, phrase("The line that the window and other commands work on."), "NAME"},
            {"--remove", &removed_, phrase("A line to remove, with all the work on it."), "NAME"}};
  }

  Parameters parameters() override { return parametersOf(import_); }

  void run(Progress progress) override {
    ProjectFile file(path_);
    std::error_code missing;
    Project project =
        added_.empty() || std::filesystem::exists(path_, missing) ? file.load(progress.part(0, 0.1)) : Project();
    if (!added_.empty()) addLines(project, progress.part(0.1, 0.9));
    if (!opened_.empty()) switchToLine(project, opened_, progress.part(0.9, 0.95));
    for (const std::string& name : removed_) removeLine(project, name);
    if (!added_.empty() || !opened_.empty() || !removed_.empty()) file.save(project, progress.part(0.95, 1));
    list(project);
  }

 private:
  void addLines(Project& project, Progress progress) const {
    if (project.course.empty() && !project.line.empty()) openLine(project, progress.part(0, 0));
    const Settings import = changedSettings(withSurveyEmbedded(import_));
    const auto count = static_cast<double>(added_.size());
    for (double done = 0; const std::string& path : added_) {
      const Progress own = progress.part(done / count, (done + 1) / count);
      addLine(project, projectOn({std::filesystem::absolute(path)}, import, own), own);
      ++done;
    }
  }

  static void list(const Project& project) {
    std::vector<std::vector<std::string>> rows{{"line", "kind", "horizons", "model", ""}};
    for (const Project* line : project.allLines()) {
      Result verdict = line->activeResult("verdict") ? *line->activeResult("verdict") : Result();
      if (verdict.text) readValue(verdict);
      const bool doubtful = verdict.value && verdict.as<Verdict>()->doubtful();
      rows.push_back({nameOfLine(*line), line->line.empty() ? "stacked" : "prestack",
                      std::to_string(line->horizons.size()),
                      doubtful                      ? "doubtful"
                      : line->activeResult("model") ? "yes"
                                                    : "no",
                      line == &project ? "open" : ""});
    }
    printColumns(rows);
  }

  std::string path_;
  std::vector<std::string> added_;
  std::string opened_;
  std::vector<std::string> removed_;
  ImportOptions import_;
};

const Registration<LinesCommand> linesRegistration(112, "lines", "Add, list and remove the lines of a project");

}  // namespace
}  // namespace nipwave::cli
