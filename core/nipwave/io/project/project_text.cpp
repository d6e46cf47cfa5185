#include "nipwave/io/project/project_text.hpp"

#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/io/project/format_1.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;
using ProjectJson = nlohmann::json;

constexpr const char* projectFormatName = "nipwave-project";
constexpr int deepestProjectNesting = 32;
constexpr std::array<std::pair<const char*, double Pick::*>, 7> storedPickValues{{{"x", &Pick::x},
                                                                                  {"t0", &Pick::t0},
                                                                                  {"beta", &Pick::beta},
                                                                                  {"k_nip", &Pick::kNip},
                                                                                  {"k_n", &Pick::kN},
                                                                                  {"coherence", &Pick::coherence},
                                                                                  {"spread", &Pick::spread}}};

fs::path realFolderOf(const fs::path& file) { return fs::weakly_canonical(fs::absolute(file)).parent_path(); }

/// A link keeps its own name, but the folders above it are resolved, or ".." would lead elsewhere.
std::string relativeTo(const fs::path& folder, const fs::path& path) {
  const fs::path whole = fs::absolute(path);
  return (fs::weakly_canonical(whole.parent_path()) / whole.filename()).lexically_proximate(folder).generic_string();
}

ProjectJson storedHorizon(const Horizon& horizon) {
  ProjectJson picks;
  for (const auto& [key, member] : storedPickValues) {
    ProjectJson& column = picks[key] = ProjectJson::array();
    for (const Pick& pick : horizon.picks) column.push_back(pick.*member);  // NaN is written as null
  }
  ProjectJson& branches = picks["branch"] = ProjectJson::array();
  ProjectJson& enabled = picks["enabled"] = ProjectJson::array();
  for (const Pick& pick : horizon.picks) {
    branches.push_back(pick.branch);
    enabled.push_back(pick.enabled);
  }
  if (std::ranges::any_of(horizon.picks, [](const Pick& pick) { return pick.z != 0; })) {
    for (const Pick& pick : horizon.picks) picks["z"].push_back(pick.z);
  }
  for (size_t i = 0; i < horizon.picks.size(); ++i) {
    if (horizon.picks[i].seed) picks["seeds"].push_back(i);
  }
  return {{"name", horizon.name},     {"hidden", horizon.hidden},   {"locked", horizon.locked},
          {"colour", horizon.colour}, {"ordered", horizon.ordered}, {"v0", horizon.v0},
          {"picks", std::move(picks)}};
}

int storedInteger(const ProjectJson& value) {
  constexpr double most = 1e9;
  return static_cast<int>(std::clamp(value.get<double>(), -most, most));
}

Horizon restoredHorizon(const ProjectJson& stored) {
  const ProjectJson& picks = stored.at("picks");
  Horizon horizon{.name = stored.at("name"),
                  .picks = std::vector<Pick>(picks.at("x").size()),
                  .colour = static_cast<std::uint32_t>(storedInteger(stored.at("colour"))),
                  .ordered = stored.at("ordered")};
  if (stored.contains("v0") && !stored.at("v0").is_null()) horizon.v0 = stored.at("v0");
  for (size_t i = 0; i < horizon.picks.size(); ++i) {
    Pick& pick = horizon.picks[i];
    for (const auto& [key, member] : storedPickValues) {
      const ProjectJson& value = picks.at(key).at(i);
      const bool mayBeAbsent = member != &Pick::x && member != &Pick::t0;
      pick.*member = mayBeAbsent && value.is_null() ? absent : value.get<double>();
    }
    pick.branch = storedInteger(picks.at("branch").at(i));
    pick.enabled = picks.at("enabled").at(i);
    if (picks.contains("z")) pick.z = picks.at("z").at(i);
  }
  for (const ProjectJson& seed : picks.value("seeds", ProjectJson::array())) {
    if (const int index = storedInteger(seed); index >= 0 && index < std::ssize(horizon.picks))
      horizon.picks[index].seed = true;
  }
  horizon.hidden = stored.value("hidden", false);
  horizon.locked = stored.value("locked", false);
  return horizon;
}

ProjectJson storedFault(const Fault& fault) {
  ProjectJson points = ProjectJson::array();
  for (const Point& point : fault.points) points.push_back({point.x, point.z});
  return {{"name", fault.name}, {"colour", fault.colour}, {"points", std::move(points)}};
}

Fault restoredFault(const ProjectJson& stored) {
  Fault fault{.name = stored.at("name"), .colour = static_cast<std::uint32_t>(storedInteger(stored.at("colour")))};
  for (const ProjectJson& point : stored.at("points")) fault.points.push_back({point.at(0), point.at(1)});
  return fault;
}

ProjectJson storedPath(const fs::path& path, const fs::path& folder) {
  return {{"path", relativeTo(folder, path)}, {"absolute_path", fs::absolute(path).string()}};
}

/// The relative path follows a project that moves with its line; the absolute one, a project that moves alone.
fs::path restoredPath(const ProjectJson& stored, const fs::path& folder) {
  const fs::path relative = (folder / stored.at("path").get<std::string>()).lexically_normal();
  const fs::path whole = stored.value("absolute_path", "");
  std::error_code ignored;
  return !fs::exists(relative, ignored) && fs::exists(whole, ignored) ? whole : relative;
}

ProjectJson storedLine(const LineReference& line, const fs::path& folder) {
  ProjectJson stored = line.path.empty() ? ProjectJson::object() : storedPath(line.path, folder);
  if (!line.example.empty()) stored["example"] = line.example;
  if (!line.fingerprint.empty()) stored["fingerprint"] = line.fingerprint;
  for (const fs::path& path : line.morePaths) stored["more"].push_back(storedPath(path, folder));
  return stored;
}

LineReference restoredLine(const ProjectJson& stored, const fs::path& folder) {
  LineReference line{.example = stored.value("example", ""), .fingerprint = stored.value("fingerprint", "")};
  if (stored.contains("path")) line.path = restoredPath(stored, folder);
  for (const ProjectJson& more : stored.value("more", ProjectJson::array())) {
    line.morePaths.push_back(restoredPath(more, folder));
  }
  return line;
}

ProjectJson storedResult(const Result& result, const ResultKind& kind, const fs::path& folder) {
  const Record& record = result.record;
  ProjectJson stored{{"kind", result.kind},
                     {"name", result.name},
                     {"active", result.active},
                     {"fingerprint", result.fingerprint},
                     {"record",
                      {{"step", record.step},
                       {"options", record.options},
                       {"resolved", record.resolved},
                       {"inputs", record.inputs},
                       {"release", record.release},
                       {"seconds", record.seconds},
                       {"shortfall", record.shortfall},
                       {"doubts", record.doubts}}}};
  if (kind.text) stored["text"] = result.text ? *result.text : kind.text(result.value);
  if (kind.read) stored["folder"] = relativeTo(folder, result.folder);
  return stored;
}

fs::path restoredFolder(const ProjectJson& stored, const fs::path& file) {
  return (realFolderOf(file) / stored.at("folder").get<std::string>()).lexically_normal();
}

Result restoredResult(const ProjectJson& stored, const fs::path& file) {
  const ProjectJson& record = stored.at("record");
  Result result{
      .kind = stored.at("kind"),
      .name = stored.at("name"),
      .fingerprint = stored.at("fingerprint"),
      .record = {record.at("step"), record.at("options").get<Settings>(), record.at("resolved").get<Settings>(),
                 record.at("inputs").get<Settings>(), record.at("release"), record.at("seconds"),
                 record.at("shortfall"), record.at("doubts").get<std::vector<std::string>>()},
      .active = stored.at("active")};
  const ResultKind* kind = findKind(result.kind);
  if (!kind) {
    throw Error(
        phrase("%1 holds a result of the kind '%2', which this Nipwave does not know. Upgrade to open it; the "
               "file is untouched.",
               file.string(), result.kind));
  }
  if (kind->parse) result.text = std::make_shared<const std::string>(stored.at("text"));
  if (kind->read) result.folder = restoredFolder(stored, file);
  return result;
}

int restoredIndex(const ProjectJson& index, size_t count) {
  return count == 0 ? -1 : std::clamp(storedInteger(index), 0, static_cast<int>(count) - 1);
}

void restoreFormat1Results(const ProjectJson& stored, const fs::path& file, Project& project) {
  const auto activeAmong = [&](const char* list, const char* key) {
    return restoredIndex(stored.at("active").at(key), stored.at(list).size());
  };
  for (int index = 0; const ProjectJson& stack : stored.at("stacks")) {
    project.results.push_back({.kind = "stack",
                               .name = stack.at("name"),
                               .record = format1StackRecord(stack.at("input"), project),
                               .active = index++ == activeAmong("stacks", "stack"),
                               .folder = restoredFolder(stack, file)});
  }
  for (int index = 0; const ProjectJson& model : stored.at("models")) {
    Result result = makeResult(model.at("name"), findKind("model")->parse(model.at("model").dump(), file.string()));
    result.record = format1ModelRecord(model.at("input"), model.at("settings").get<Settings>(), project);
    result.active = index++ == activeAmong("models", "model");
    project.results.push_back(std::move(result));
  }
  keepFormat1Conditioning(project);
}

/// Whatever the file says, each kind gets exactly one.
void ensureActiveResults(Project& project) {
  std::map<std::string, Result*> chosen;
  for (Result& result : project.results) {
    Result*& best = chosen[result.kind];
    if (!best || !best->active) best = &result;
  }
  for (Result& result : project.results) result.active = chosen[result.kind] == &result;
}

ProjectJson storedWell(const ProjectWell& well) {
  ProjectJson stored{{"name", well.name}, {"line", well.line}, {"blind", well.blind}, {"files", ProjectJson::array()}};
  for (const auto& [name, text] : well.files->files()) stored["files"].push_back({{"name", name}, {"text", text}});
  if (well.x) stored["x"] = *well.x;
  if (well.tie)
    stored["tie"] = {{"shift", well.tie->shift}, {"stretch", well.tie->stretch}, {"phase", well.tie->phase}};
  return stored;
}

ProjectWell restoredWell(const ProjectJson& stored) {
  std::vector<NamedBytes> files;
  for (const ProjectJson& file : stored.at("files")) files.push_back({file.at("name"), file.at("text")});
  ProjectWell well{.name = stored.at("name"),
                   .files = std::make_shared<WellFiles>(std::move(files)),
                   .line = stored.at("line"),
                   .blind = stored.at("blind")};
  if (stored.contains("x")) well.x = stored.at("x").get<double>();
  if (const auto tie = stored.find("tie"); tie != stored.end())
    well.tie = {tie->at("shift"), std::clamp(tie->at("stretch").get<double>(), -mostStretch, mostStretch),
                tie->at("phase")};
  return well;
}

ProjectJson storedWork(const Project& project, const fs::path& folder) {
  ProjectJson stored{{"line", storedLine(project.line, folder)}, {"steps", project.steps}};
  stored["active"]["horizon"] = project.activeHorizon;
  if (project.unit) stored["unit"] = symbol(*project.unit);
  if (!project.name.empty()) stored["name"] = project.name;
  for (const auto& [cdp, x, easting, northing, z] : project.course)
    stored["course"].push_back({cdp, x, easting, northing, z});
  stored["results"] = stored["horizons"] = stored["faults"] = ProjectJson::array();
  for (const Fault& fault : project.faults) stored["faults"].push_back(storedFault(fault));
  for (const Horizon& horizon : project.horizons) stored["horizons"].push_back(storedHorizon(horizon));
  for (const Result& result : project.results) {
    const ResultKind& kind = *findKind(result.kind);
    if (!kind.read || !result.folder.empty()) stored["results"].push_back(storedResult(result, kind, folder));
  }
  return stored;
}

/// That on one line, with its results unread.
Project restoredWork(const ProjectJson& stored, const fs::path& file, bool format1) {
  Project project{.line = restoredLine(stored.at("line"), realFolderOf(file))};
  stored.at("steps").get_to(project.steps);
  project.name = stored.value("name", "");
  for (const ProjectJson& station : stored.value("course", ProjectJson::array()))
    project.course.push_back(
        {storedInteger(station.at(0)), station.at(1), station.at(2), station.at(3), station.at(4)});
  std::ranges::stable_sort(project.course, {}, &Station::x);
  for (const ProjectJson& horizon : stored.at("horizons")) project.horizons.push_back(restoredHorizon(horizon));
  for (const ProjectJson& fault : stored.value("faults", ProjectJson::array()))
    project.faults.push_back(restoredFault(fault));
  project.activeHorizon = restoredIndex(stored.at("active").at("horizon"), project.horizons.size());
  for (const LengthUnit unit : {LengthUnit::Metre, LengthUnit::Foot}) {
    if (stored.value("unit", "") == symbol(unit)) project.unit = unit;
  }
  if (format1) {
    restoreFormat1Results(stored, file, project);
  } else {
    for (const ProjectJson& result : stored.at("results")) project.results.push_back(restoredResult(result, file));
  }
  ensureActiveResults(project);
  return project;
}

Project restoredProject(const ProjectJson& stored, const fs::path& file) {
  Project project = restoredWork(stored, file, stored.at("version").get<double>() < 2);
  stored.at("layout").get_to(project.layout);
  for (Result& result : project.results) {
    if (const auto text = std::exchange(result.text, {}))
      result.value = findKind(result.kind)->parse(*text, file.string());
  }
  if (stored.contains("wells"))
    std::ranges::transform(stored.at("wells"), std::back_inserter(project.wells), restoredWell);
  if (!stored.contains("other_lines")) return project;
  std::set<std::string> names{project.name};
  for (const ProjectJson& other : stored.at("other_lines")) {
    const auto& line = project.otherLines.emplace_back(std::make_shared<Project>(restoredWork(other, file, false)));
    if (!names.insert(line->name).second || line->course.empty() || project.course.empty())
      throw Error(phrase("%1: the project is damaged (%2). Restore it from a backup.", file.string(), "other_lines"));
  }
  return project;
}

}  // namespace

std::string projectText(const Project& project, const fs::path& file) {
  const fs::path folder = realFolderOf(file);
  ProjectJson stored = storedWork(project, folder);
  stored.update({{"format", projectFormatName},
                 {"version", projectFormatVersion},
                 {"written_by", version()},
                 {"layout", project.layout}});
  for (const ProjectWell& well : project.wells) stored["wells"].push_back(storedWell(well));
  for (const auto& other : project.otherLines) stored["other_lines"].push_back(storedWork(*other, folder));
  return stored.dump(-1, ' ', false, ProjectJson::error_handler_t::replace) + '\n';
}

Project parseProject(std::string_view text, const fs::path& file) {
  const auto limitNesting = [&](int depth, ProjectJson::parse_event_t /*event*/, const ProjectJson& /*value*/) {
    if (depth <= deepestProjectNesting) return true;
    throw Error(phrase("%1: nested more than %2 deep, so it is not a project.", file.string(), deepestProjectNesting));
  };
  try {
    const ProjectJson stored = ProjectJson::parse(text, limitNesting);
    if (!stored.is_object() || stored.value("format", "") != projectFormatName) {
      throw Error(phrase("%1: this is not a Nipwave project.", file.string()));
    }
    if (stored.at("version").get<double>() > projectFormatVersion) {
      throw Error(phrase("%1: saved by a newer Nipwave (%2). Upgrade to open it; the file is untouched.", file.string(),
                         stored.value("written_by", "?")));
    }
    return restoredProject(stored, file);
  } catch (const ProjectJson::exception& fault) {
    throw Error(phrase("%1: the project is damaged (%2). Restore it from a backup.", file.string(), fault.what()));
  }
}

}  // namespace nipwave
