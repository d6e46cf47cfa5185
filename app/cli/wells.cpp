#include "nipwave/workflow/wells.hpp"
#include "app/cli/command.hpp"
#include "app/cli/terminal.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/results/well_reports_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "nipwave/workflow/steps/well_ties.hpp"
#include "nipwave/workflow/synthetic_ties.hpp"

namespace nipwave::cli {
namespace {

class WellsCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"PROJECT", &path_, phrase("A project.")},
            {"--add", &added_, phrase("A well to add: its files, with commas between, and any x on the open line."),
             "FILES[:X]"},
            {"--remove", &removed_, phrase("A well to remove."), "NAME"},
            {"--tie", &tied_, phrase("Correct this well's times by the best fit of its synthetic trace."), "NAME"},
            {"--untie", &untied_, phrase("Go back to this well's own times."), "NAME"},
            {"--blind", &blind_, phrase("Leave this well out of the tomography, as a test of it."), "NAME"},
            {"--use", &used_, phrase("Take a blind well in again."), "NAME"},
            {"--out", &out_, phrase("Write the misties as a table."), "CSV"}};
  }

  void run(Progress progress) override {
    ProjectFile file(path_);
    Project project = file.load(progress.part(0, 0.3));
    if (!out_.empty()) refuseToReplace(out_, path_);
    if (stationsOf(project).empty() && project.course.empty()) openLine(project, progress.part(0.3, 0.5));
    const std::vector<ProjectWell> before = project.wells;
    edit(project, progress.part(0.5, 0.5));
    if (project.wells != before) file.save(project);
    report(std::move(project), progress.part(0.5, 1));
  }

 private:
  void edit(Project& project, Progress progress) const {
    for (const std::string& name : removed_) std::erase(project.wells, ProjectWell(wellNamed(project, name)));
    for (const std::string& files : added_) addWell(project, files, progress);
    for (const std::string& name : untied_) wellNamed(project, name).tie.reset();
    for (const std::string& name : blind_) wellNamed(project, name).blind = true;
    for (const std::string& name : used_) wellNamed(project, name).blind = false;
    for (const std::string& name : tied_) {
      Project onLine = project;
      switchToLine(onLine, lineOfWell(project, wellNamed(project, name)), progress);
      for (const PlacedWell& placed : placedWells(onLine)) {
        if (placed.well.name == name) wellNamed(project, name).tie = trustedTie(onLine, placed);
      }
    }
  }

  /// Each well on the line that is nearest to it.
  void report(Project project, Progress progress) const {
    WellReports all;
    for (const std::string& line : lineNames(project)) {
      const auto belongs = [&](const ProjectWell& well) { return lineOfWell(project, well) == line; };
      if (std::ranges::none_of(project.wells, belongs)) continue;
      switchToLine(project, line, progress.part(0, 0));
      printResult(phrase("On the line %1:", line));
      for (WellReport& well : reportOnWells(project, progress).wells) {
        if (!belongs(wellNamed(project, well.name))) continue;
        for (const std::string& sentence : sentencesOn(well, unitOf(project))) printResult("  " + sentence);
        all.wells.push_back(std::move(well));
      }
    }
    if (project.wells.empty()) printResult(phrase("The project has no wells."));
    if (!out_.empty()) writeFile(out_, wellMistiesTable(all, unitOf(project)));
  }

  std::string path_;
  std::vector<std::string> added_, removed_, tied_, untied_, blind_, used_;
  std::string out_;
};

const Registration<WellsCommand> wellsRegistration(114, "wells", "Add, tie and check the wells of a project");

}  // namespace
}  // namespace nipwave::cli
