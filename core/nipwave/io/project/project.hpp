#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "nipwave/base/progress.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

struct Inversion;
struct LayeredModel;

/// A file, a folder of shots or a built-in example; neither in a project that has only imported results.
struct LineReference {
  std::filesystem::path path;
  std::string example;

  [[nodiscard]] bool empty() const { return path.empty() && example.empty(); }
  [[nodiscard]] std::string name() const { return example.empty() ? path.filename().string() : example; }
};

struct ProjectStack {
  std::string name;
  std::shared_ptr<const StackedLine> line;
  std::string input;             ///< the lineFingerprint it was made from; empty if it was imported
  std::filesystem::path folder;  ///< where it is stored; empty until the project is saved
};

struct ProjectModel {
  std::string name;
  std::shared_ptr<const LayeredModel> model;
  std::string input;  ///< the picksFingerprint it was made from; empty if it was imported
  Settings settings;
  std::shared_ptr<const Inversion> details;  ///< rays and residuals; not stored
};

/// All of an interpreter's work on one line. Results are shared, so a copy is a cheap snapshot.
struct Project {
  LineReference line;
  /// The parameters that the user has set, by step: "import", "conditioning", then the commands' names.
  std::map<std::string, Settings> steps;
  std::vector<ProjectStack> stacks;
  std::vector<Horizon> horizons;
  std::vector<ProjectModel> models;
  int activeStack = -1;
  int activeHorizon = -1;
  int activeModel = -1;
  /// How the window was arranged. The core only carries it.
  Settings layout;

  [[nodiscard]] Settings settings(const std::string& step) const;
};

/// A new project on a built-in example, with the example's parameters.
[[nodiscard]] Project exampleProject(const std::string& name);

/// The project's line, before conditioning.
[[nodiscard]] Survey openLine(const Project& project, Progress progress = {});

/// These change when a stack's or a model's input does, which makes the result stale.
[[nodiscard]] std::string lineFingerprint(const Project& project);
[[nodiscard]] std::string picksFingerprint(const std::vector<Horizon>& horizons);

/// `stem`, or `stem` with the first number that no other has.
template <typename Named>
[[nodiscard]] std::string unusedName(const std::vector<Named>& others, const std::string& stem) {
  std::string name = stem;
  for (int number = 2; std::ranges::count(others, name, &Named::name) > 0; ++number) {
    name = stem + ' ' + std::to_string(number);
  }
  return name;
}

}  // namespace nipwave
