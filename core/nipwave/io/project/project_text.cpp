#include "nipwave/io/project/project_text.hpp"

#include <nlohmann/json.hpp>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/version.hpp"
#include "nipwave/io/models/model_file.hpp"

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
  return {
      {"name", horizon.name}, {"colour", horizon.colour}, {"ordered", horizon.ordered}, {"picks", std::move(picks)}};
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
  for (size_t i = 0; i < horizon.picks.size(); ++i) {
    Pick& pick = horizon.picks[i];
    for (const auto& [key, member] : storedPickValues) {
      const ProjectJson& value = picks.at(key).at(i);
      const bool mayBeAbsent = member != &Pick::x && member != &Pick::t0;
      pick.*member = mayBeAbsent && value.is_null() ? absent : value.get<double>();
    }
    pick.branch = storedInteger(picks.at("branch").at(i));
    pick.enabled = picks.at("enabled").at(i);
  }
  return horizon;
}

/// The relative path follows a project that moves with its line; the absolute one, a project that moves alone.
LineReference restoredLine(const ProjectJson& stored, const fs::path& folder) {
  LineReference line{.example = stored.value("example", "")};
  if (!stored.contains("path")) return line;
  line.path = (folder / stored.at("path").get<std::string>()).lexically_normal();
  const fs::path whole = stored.value("absolute_path", "");
  std::error_code ignored;
  if (!fs::exists(line.path, ignored) && fs::exists(whole, ignored)) line.path = whole;
  return line;
}

Project restoredProject(const ProjectJson& stored, const fs::path& file) {
  const fs::path folder = realFolderOf(file);
  Project project{.line = restoredLine(stored.at("line"), folder)};
  stored.at("steps").get_to(project.steps);
  stored.at("layout").get_to(project.layout);
  for (const ProjectJson& stack : stored.at("stacks")) {
    project.stacks.push_back({.name = stack.at("name"),
                              .input = stack.at("input"),
                              .folder = (folder / stack.at("folder").get<std::string>()).lexically_normal()});
  }
  for (const ProjectJson& horizon : stored.at("horizons")) project.horizons.push_back(restoredHorizon(horizon));
  for (const ProjectJson& model : stored.at("models")) {
    project.models.push_back({.name = model.at("name"),
                              .model = std::make_shared<LayeredModel>(parseModel(model.at("model").dump(), file)),
                              .input = model.at("input"),
                              .settings = model.at("settings").get<Settings>()});
  }
  const auto active = [&](const char* key, size_t count) {
    return count == 0 ? -1 : std::clamp(storedInteger(stored.at("active").at(key)), 0, static_cast<int>(count) - 1);
  };
  project.activeStack = active("stack", project.stacks.size());
  project.activeHorizon = active("horizon", project.horizons.size());
  project.activeModel = active("model", project.models.size());
  return project;
}

}  // namespace

std::string projectText(const Project& project, const fs::path& file) {
  const fs::path folder = realFolderOf(file);
  ProjectJson stored{{"format", projectFormatName},   {"version", projectFormatVersion}, {"written_by", version()},
                     {"line", ProjectJson::object()}, {"steps", project.steps},          {"layout", project.layout}};
  stored["active"] = {
      {"stack", project.activeStack}, {"horizon", project.activeHorizon}, {"model", project.activeModel}};
  if (!project.line.example.empty()) stored["line"]["example"] = project.line.example;
  if (!project.line.path.empty()) {
    stored["line"]["path"] = relativeTo(folder, project.line.path);
    stored["line"]["absolute_path"] = fs::absolute(project.line.path).string();
  }
  stored["stacks"] = stored["horizons"] = stored["models"] = ProjectJson::array();
  for (const ProjectStack& stack : project.stacks) {
    if (stack.folder.empty()) continue;
    stored["stacks"].push_back(
        {{"name", stack.name}, {"input", stack.input}, {"folder", relativeTo(folder, stack.folder)}});
  }
  for (const Horizon& horizon : project.horizons) stored["horizons"].push_back(storedHorizon(horizon));
  for (const ProjectModel& model : project.models) {
    stored["models"].push_back({{"name", model.name},
                                {"input", model.input},
                                {"settings", model.settings},
                                {"model", ProjectJson::parse(modelText(*model.model))}});
  }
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
