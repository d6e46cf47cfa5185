#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "nipwave/horizons/fault.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/io/project/project_well.hpp"
#include "nipwave/io/project/result.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// A file, a folder of shots or a built-in example; neither in a project that has only imported results.
struct LineReference {
  std::filesystem::path path;
  std::string example;
  /// Of its geometry and samples, when it was last opened; empty if it never was.
  std::string fingerprint;
  /// Further shot files, where a command was given several.
  std::vector<std::filesystem::path> morePaths;

  [[nodiscard]] bool empty() const { return path.empty() && example.empty(); }
  [[nodiscard]] std::string name() const { return example.empty() ? path.filename().string() : example; }
  /// What the headers of output files give as their input.
  [[nodiscard]] std::string origin() const { return path.empty() ? example : path.string(); }
  [[nodiscard]] std::vector<std::filesystem::path> paths() const;
};

/// All of an interpreter's work. One line is open, and the members are that line's unless they say otherwise. Results
/// are shared, so a copy is a cheap snapshot.
struct Project {
  LineReference line;
  /// The parameters that the user has set, by step: "import", "conditioning", then the commands' names.
  std::map<std::string, Settings> steps;
  /// Oldest first.
  std::vector<Result> results;
  std::vector<Horizon> horizons;
  int activeHorizon = -1;
  std::vector<Fault> faults;
  /// Among several lines, what it is called and how it runs on the map; both are empty in a project of one.
  std::string name;
  std::vector<Station> course;

  // These belong to all lines.
  /// Each with the members above and the unit. Results that are stored are left unread, so they take no memory.
  std::vector<std::shared_ptr<const Project>> otherLines;
  std::vector<ProjectWell> wells;
  /// Of every length in it; empty until a line, a stack or picks have told.
  std::optional<LengthUnit> unit;
  /// How the window was arranged. The core only carries it.
  Settings layout;

  // The rest is not stored.
  std::optional<Survey> recorded;  ///< the line, once it is open
  std::optional<Survey> traces;    ///< the same through the active conditioning
  std::vector<Seed> seeds;         ///< that tracking starts from; without any, horizons are proposed
  /// Of results that could not be read. A save leaves them, as the fault may pass.
  std::vector<std::filesystem::path> unreadFolders;

  [[nodiscard]] Settings settings(const std::string& step) const;
  /// This one and the others, in the natural order of their names.
  [[nodiscard]] std::vector<const Project*> allLines() const;

  /// Null if there is none of this kind.
  [[nodiscard]] const Result* activeResult(std::string_view kind) const;
  template <typename Value>
  [[nodiscard]] std::shared_ptr<const Value> active() const {
    for (const Result& result : results) {
      if (result.active && result.value.type() == typeid(Value)) return result.as<Value>();
    }
    return nullptr;
  }
  /// The active result if this step made it, or else the step's newest; null if it has made none. Of a step that makes
  /// several kinds at once, name the kind.
  [[nodiscard]] const Result* madeBy(std::string_view step, std::string_view kind = {}) const;
  /// Oldest first.
  [[nodiscard]] std::vector<Result> resultsOf(std::string_view kind) const;
  /// Into `results`; -1 if no result has this very value.
  [[nodiscard]] int indexOf(const SharedValue& value) const;

  /// Makes it the active one, under a name that no other of its kind has.
  void add(Result result);
  void activate(int index);
  /// If it was the active one, the newest other one of its kind becomes that.
  void remove(int index);

  /// A result that cannot be read is left out, with a warning.
  void readResults(Progress progress = {});
  /// Lets go of the values that can be read again.
  void releaseResults();
};

/// Changes with anything in the picks that a result can depend on.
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
