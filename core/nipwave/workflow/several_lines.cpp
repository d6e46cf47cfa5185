#include "nipwave/workflow/several_lines.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/workflow/line.hpp"

namespace nipwave {
namespace {

bool isBlank(const Project& project) {
  return project.line.empty() && project.results.empty() && project.horizons.empty();
}

/// Moves what belongs to all lines.
void handOver(Project& from, Project& to) {
  to.otherLines = std::exchange(from.otherLines, {});
  to.wells = std::exchange(from.wells, {});
  if (auto map = from.steps.extract("map")) to.steps["map"] = std::move(map.mapped());
  to.layout = std::exchange(from.layout, {});
  to.unreadFolders = std::exchange(from.unreadFolders, {});
}

void putOnMap(Project& line) {
  if (!line.course.empty()) return;
  line.name = nameOfLine(line);
  line.course = courseOf(stationsOf(line));
  const auto moves = [&](const Station& station) { return placeOf(station) != placeOf(line.course.front()); };
  if (std::ranges::none_of(line.course, moves)) {
    throw Error(phrase(
        "%1 has no map coordinates, so it cannot be placed among other lines. Give it its geometry first.", line.name));
  }
}

/// A local projection has its origin at each line's own centre.
void requireSameMap(const Project& project, const Project& line) {
  if (line.unit != project.unit) {
    throw Error(phrase("%1 is in %2, but the project's lines are in %3. If its header is wrong, give --unit.",
                       line.name, symbol(line.unit.value()), symbol(project.unit.value())));
  }
  for (const Project* other : project.allLines()) {
    const std::string own = georeferenceOf(line).projection, theirs = georeferenceOf(*other).projection;
    if (own != "local" && theirs != "local" && (own == theirs || own.empty() || theirs.empty())) continue;
    throw Error(phrase("%1 and %2 are in different projections. Give both the same --projection, such as EPSG:31983.",
                       line.name, other->name));
  }
}

void warnIfFarAway(const Project& project, const Project& line, Progress progress) {
  double distance = Interval::infinity;
  for (const Project* other : project.allLines()) {
    for (const Station& station : line.course)
      distance = std::min(distance, nearestApproach(other->course, placeOf(station)).distance);
  }
  constexpr double farKilometres = 100;
  const double kilometres = distance * metresPer(line.unit.value()) / 1000;
  if (kilometres < farKilometres) return;
  progress.warn(phrase("%1 lies %2 km from the nearest other line. Check that they have the same projection and scale.",
                       line.name, std::round(kilometres)));
}

template <typename Item>
void takeColours(std::vector<Item>& items, const std::vector<Item>& from) {
  for (Item& item : items) {
    const auto same = std::ranges::find(from, item.name, &Item::name);
    if (same != from.end() && same->colour != 0) item.colour = same->colour;
  }
}

auto placeAmongOthers(Project& project, const std::string& name) {
  return std::ranges::find(project.otherLines, &lineNamed(project, name), &std::shared_ptr<const Project>::get);
}

}  // namespace

std::string nameOfLine(const Project& line) {
  if (!line.name.empty()) return line.name;
  const Result* stack = line.activeResult("stack");
  const std::string file = !line.line.empty() ? line.line.name() : stack ? stack->name : "";
  return std::filesystem::path(file).stem();
}

std::vector<std::string> lineNames(const Project& project) {
  std::vector<std::string> names;
  for (const Project* line : project.allLines()) names.push_back(nameOfLine(*line));
  return names;
}

const Project& lineNamed(const Project& project, const std::string& name) {
  for (const Project* line : project.allLines()) {
    if (nameOfLine(*line) == name) return *line;
  }
  throw UsageError(phrase("The project has no line '%1'. It has: %2.", name, joined(lineNames(project), ", ")));
}

std::string addLine(Project& project, Project line, Progress progress) {
  if (isBlank(project)) {
    handOver(project, line);
    project = std::move(line);
    return nameOfLine(project);
  }
  Project grown = project;
  putOnMap(grown);
  putOnMap(line);
  requireSameMap(grown, line);
  const std::string stem = line.name;
  for (int number = 2; std::ranges::count(lineNames(grown), line.name) > 0; ++number) {
    const Project& namesake = lineNamed(grown, line.name);
    if (namesake.line.fingerprint == line.line.fingerprint && namesake.course == line.course)
      throw Error(phrase("%1 is in the project already.", line.name));
    line.name = stem + ' ' + std::to_string(number);
  }
  warnIfFarAway(grown, line, progress);
  for (ProjectWell& well : grown.wells) {
    if (well.x && well.line.empty()) well.line = grown.name;
  }
  grown.otherLines.push_back(closedLine(std::move(line)));
  project = std::move(grown);
  return project.otherLines.back()->name;
}

std::shared_ptr<const Project> closedLine(Project line) {
  Project shared;
  handOver(line, shared);
  line.recorded.reset();
  line.traces.reset();
  line.releaseResults();
  return std::make_shared<const Project>(std::move(line));
}

void switchToLine(Project& project, const std::string& name, Progress progress) {
  if (name == nameOfLine(project)) return;
  Project next = lineNamed(project, name);
  next.readResults(progress);
  takeColours(next.horizons, project.horizons);
  takeColours(next.faults, project.faults);
  project.otherLines.erase(placeAmongOthers(project, name));
  std::ranges::copy(next.unreadFolders, std::back_inserter(project.unreadFolders));
  handOver(project, next);
  next.otherLines.push_back(closedLine(std::move(project)));
  project = std::move(next);
}

void removeLine(Project& project, const std::string& name) {
  if (name == nameOfLine(project)) throw Error(phrase("%1 is the open line. Open another one first.", name));
  for (const ProjectWell& well : project.wells) {
    if (well.line == name)
      throw Error(phrase("The well %1 is placed by its x on %2. Remove it first.", well.name, name));
  }
  project.otherLines.erase(placeAmongOthers(project, name));
}

void renameLine(Project& project, const std::string& name, const std::string& newName) {
  if (trimmed(newName).empty() || std::ranges::count(lineNames(project), newName) > 0)
    throw UsageError(phrase("A line needs a name that no other has."));
  if (name == nameOfLine(project)) {
    project.name = newName;
  } else {
    const auto place = placeAmongOthers(project, name);
    auto renamed = std::make_shared<Project>(**place);
    renamed->name = newName;
    *place = std::move(renamed);
  }
  for (ProjectWell& well : project.wells) {
    if (well.line == name) well.line = newName;
  }
}

void shareSettings(Project& project, const std::string& step) {
  const Settings settings = project.settings(stepNamed(step).name);
  for (auto& other : project.otherLines) {
    auto changed = std::make_shared<Project>(*other);
    changed->steps[step] = settings;
    // Lists of bad traces are true of one line only.
    for (const char* key : {"kill", "reverse"}) {
      changed->steps[step].erase(key);
      if (const std::string own = other->settings(step)[key]; !own.empty()) changed->steps[step][key] = own;
    }
    other = std::move(changed);
  }
}

std::vector<Task> tasksOnLine(const Project& line, std::vector<Task> tasks) {
  if (!line.line.empty()) return tasks;
  // All the others need offsets, or the attributes that come of them.
  std::erase_if(tasks, [](const Task& task) { return task.step->name != "track"; });
  for (Task& task : tasks) task.dispensable = true;
  return tasks;
}

std::shared_ptr<const Section> stackOfLine(const Project& line) {
  const Result* result = line.activeResult("stack");
  if (!result) return nullptr;
  auto stack = result->as<StackedLine>();
  if (!stack) stack = std::make_shared<StackedLine>(readStack(result->folder / "stack.sgy"));
  return {stack, &stack->stack};
}

}  // namespace nipwave
