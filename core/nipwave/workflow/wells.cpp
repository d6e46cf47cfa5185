#include "nipwave/workflow/wells.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/encoding.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/several_lines.hpp"
#include "nipwave/workflow/steps/picks.hpp"

namespace nipwave {
namespace {

bool hasXOnOpenLine(const Project& project, const ProjectWell& well) {
  return well.x && (well.line.empty() || well.line == project.name);
}

/// `line` is the open one, or another of the project's.
PlacedWell placedOn(const Project& line, const Project& project, const ProjectWell& stored, Progress progress) {
  std::vector<Station> stations = stationsOf(line);
  if (stations.empty()) stations = line.course;
  if (stations.empty()) throw Error(phrase("A well is placed on a line or a stack, and the project has neither."));
  Well well = stored.files->well(unitOf(project));
  well.name = stored.name;
  const bool byX = hasXOnOpenLine(line, stored);
  if (stored.x && !byX) well.head = headOf(project, stored);
  PlacedWell placed =
      placeWell(std::move(well), stations, byX ? stored.x : std::nullopt, georeferenceOf(line).datum, progress);
  placed.tie = stored.tie;
  placed.blind = stored.blind;
  return placed;
}

}  // namespace

void addWell(Project& project, std::span<const std::filesystem::path> files, std::optional<double> x,
             Progress progress) {
  if (files.empty() || !std::isfinite(x.value_or(0))) {
    throw UsageError(phrase("A well needs a file, and its x must be a number."));
  }
  std::vector<NamedBytes> texts;
  for (const std::filesystem::path& file : files)
    texts.push_back({file.filename().string(), decodeText(readFile(file), file.string()).utf8});
  ProjectWell well{.files = std::make_shared<WellFiles>(std::move(texts)),
                   .x = x,
                   .line = x && !project.course.empty() ? project.name : ""};
  const auto same = [&](const ProjectWell& other) {
    return other.files->fingerprint() == well.files->fingerprint() && other.x == x && other.line == well.line;
  };
  if (std::ranges::any_of(project.wells, same)) return;
  well.name = unusedName(project.wells, well.files->well(unitOf(project), progress).name);
  static_cast<void>(placedOn(x ? project : lineNamed(project, lineOfWell(project, well)), project, well, progress));
  project.wells.push_back(std::move(well));
}

void addWell(Project& project, const std::string& argument, Progress progress) {
  std::string_view names = argument;
  std::optional<double> x;
  std::error_code missing;
  if (const size_t colon = names.rfind(':'); colon != std::string::npos && !std::filesystem::exists(names, missing)) {
    x = parseNumber(names.substr(colon + 1));
    if (!x) throw UsageError(phrase("--well %1: write FILE or FILE:X, such as well.las:5200.", argument));
    names = names.substr(0, colon);
  }
  const auto parts = std::filesystem::exists(names, missing) ? std::vector{names} : split(names, ',');
  addWell(project, std::vector<std::filesystem::path>(parts.begin(), parts.end()), x, progress);
}

ProjectWell& wellNamed(Project& project, const std::string& name) {
  const auto found = std::ranges::find(project.wells, name, &ProjectWell::name);
  if (found != project.wells.end()) return *found;
  std::vector<std::string> names;
  std::ranges::transform(project.wells, std::back_inserter(names), &ProjectWell::name);
  throw UsageError(phrase("The project has no well '%1'. It has: %2.", name, joined(names, ", ")));
}

MapPoint headOf(const Project& project, const ProjectWell& well) {
  if (!well.x) return well.files->well(unitOf(project)).head;
  const Project& line = hasXOnOpenLine(project, well) ? project : lineNamed(project, well.line);
  const std::vector<Station> course = line.course.empty() ? stationsOf(line) : line.course;
  return course.empty() ? MapPoint{absent, absent} : placeOf(stationAt(course, *well.x));
}

std::string lineOfWell(const Project& project, const ProjectWell& well) {
  if (project.otherLines.empty() || hasXOnOpenLine(project, well)) return nameOfLine(project);
  if (well.x) return well.line;
  const auto distanceTo = [head = headOf(project, well)](const Project* line) {
    return nearestApproach(line->course, head).distance;
  };
  return std::ranges::min(project.allLines(), {}, distanceTo)->name;
}

bool isOnOpenLine(const Project& project, const ProjectWell& well) {
  constexpr double closeBy = 250;  // metres
  return lineOfWell(project, well) == nameOfLine(project) ||
         nearestApproach(project.course, headOf(project, well)).distance * metresPer(unitOf(project)) <= closeBy;
}

std::vector<PlacedWell> placedWells(const Project& project, Progress progress) {
  std::vector<PlacedWell> wells;
  for (const ProjectWell& well : project.wells) {
    if (!isOnOpenLine(project, well)) continue;
    try {
      wells.push_back(placedOn(project, project, well, progress));
    } catch (const Error& error) {
      // It had a place when it was added, but the lines have changed since. The other wells still count.
      progress.warn(phrase("A well is left out. %1", error.what()));
    }
  }
  std::ranges::stable_sort(wells, {}, [](const PlacedWell& well) { return well.reference.x; });
  return wells;
}

std::string wellsFingerprint(const Project& project) {
  Fingerprint print;
  for (const ProjectWell& well : project.wells) {
    if (!isOnOpenLine(project, well)) continue;
    print.add(well.name)
        .add(well.files->fingerprint())
        .add(well.x ? exactText(*well.x) : "")
        .add(well.blind ? "blind" : "");
    print.add(project.settings("import")["datum"]);
    if (well.tie) print.add(well.tie->shift).add(well.tie->stretch);
  }
  return print.text();
}

}  // namespace nipwave
