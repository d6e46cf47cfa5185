#include "app/cli/columns.hpp"
#include "app/cli/command.hpp"
#include "app/cli/terminal.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/maps/map_files.hpp"
#include "nipwave/io/project/project_file.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/maps/line_misties.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/maps.hpp"

namespace nipwave::cli {
namespace {

void appendOffset(std::vector<std::string>& row, const LineOffset& offset) {
  for (const double value : {1000 * offset.time, offset.phase, offset.depth})
    row.push_back(std::isnan(value) ? "-" : fixedText(value, 1));
}

void printMisties(const Atlas& atlas, int reference) {
  if (atlas.crossings.empty()) return printResult(phrase("No lines cross."));
  const std::string depth = std::string("depth (") + symbol(atlas.unit) + ')';
  std::vector<std::vector<std::string>> rows{{"mistie", "correlation", "time (ms)", "phase (deg)", depth}};
  for (const LineCrossing& crossing : atlas.crossings) {
    rows.push_back({atlas.lines[crossing.other].name + " less " + atlas.lines[crossing.line].name,
                    fixedText(crossing.stacks.correlation, 2)});
    appendOffset(rows.back(), mistieAt(atlas, crossing));
  }
  rows.push_back({"correction", "", "time (ms)", "phase (deg)", depth});
  for (size_t line = 0; const LineOffset& correction : lineCorrections(atlas, reference)) {
    rows.push_back({atlas.lines[line++].name, ""});
    appendOffset(rows.back(), correction);
  }
  printColumns(rows);
}

class MapCommand : public Command {
 public:
  std::vector<Argument> arguments() override {
    return {{"PROJECT", &path_, phrase("A project of several lines.")},
            {"--horizon", &horizon_, phrase("The horizon to grid."), "NAME"},
            {"--grid", &grid_, phrase("Write its grid: ZMAP+ if the name ends in .zmap or .dat, else XYZ."), "FILE"},
            {"--misties", &misties_, phrase("Write the misties as a table."), "CSV"},
            {"--geojson", &geoJson_, phrase("Write the lines and wells."), "FILE"},
            {"--stacks", &stacks_, phrase("Write each line's stack with the misties spread."), "DIR"}};
  }

  Parameters parameters() override { return parametersOf(options_); }

  void run(Progress progress) override {
    if (horizon_.empty() != grid_.empty()) throw UsageError(phrase("Give --horizon and --grid together."));
    Project project = ProjectFile(path_).load(progress.part(0, 0.2));
    for (const std::string& output : {grid_, misties_, geoJson_}) {
      refuseToReplace(output, path_);
      for (const Project* each : project.allLines()) refuseToReplace(output, each->line.path);
    }
    if (stationsOf(project).empty() && project.course.empty()) openLine(project, progress.part(0.2, 0.3));
    const Atlas atlas = atlasOf(project, progress.part(0.3, 0.8));
    const int reference = referenceIn(atlas, options_);
    if (!grid_.empty())
      writeMapGrid(grid_, gridded(horizonSamples(atlas, horizon_, options_), options_.cell), horizon_, options_.domain,
                   atlas.unit);
    if (!misties_.empty()) writeFile(misties_, lineMistiesTable(atlas, reference));
    if (!geoJson_.empty()) writeFile(geoJson_, geoJsonText(atlas, options_.projection, progress));
    if (!stacks_.empty()) writeTiedStacks(stacks_, project, atlas, reference, progress.part(0.8, 1));
    printMisties(atlas, reference);
  }

 private:
  std::string path_, horizon_, grid_, misties_, geoJson_, stacks_;
  MapOptions options_;
};

const Registration<MapCommand> mapRegistration(116, "map", "List the misties between lines, and grid a horizon");

}  // namespace
}  // namespace nipwave::cli
