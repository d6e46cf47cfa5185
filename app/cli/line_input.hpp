#pragma once

#include <filesystem>

#include "app/cli/command.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/project/project.hpp"
#include "nipwave/io/traces/import_options.hpp"

namespace nipwave::cli {

/// The argument and the flags of every command that reads a prestack line.
class LineInput {
 public:
  /// `conditioning` has the command's defaults.
  explicit LineInput(ConditioningOptions conditioning = {}) : conditioning_(std::move(conditioning)) {}

  [[nodiscard]] Argument argument();
  [[nodiscard]] Parameters parameters() { return flagsOf(import_, conditioning_); }
  [[nodiscard]] const ImportOptions& import() const { return import_; }
  /// With the text of the flow, where the flag names a file.
  [[nodiscard]] ConditioningOptions conditioning() const;

  /// A new project on the line, with these flags as its parameters.
  [[nodiscard]] Project project() const;
  /// The same with the line open and conditioned, for a command that stores no project.
  [[nodiscard]] Project open(Progress progress) const;

  /// The file or folder as it was typed; the first, if there are several.
  [[nodiscard]] const std::string& path() const { return paths_.front(); }
  [[nodiscard]] std::vector<std::filesystem::path> paths() const { return {paths_.begin(), paths_.end()}; }
  /// Whether it is a folder that the stack command wrote, rather than a line.
  [[nodiscard]] bool isStackFolder() const;
  /// Throws if `output` is one of the line's files.
  void refuseToReplace(const std::filesystem::path& output) const;

 private:
  std::vector<std::string> paths_;
  ImportOptions import_;
  ConditioningOptions conditioning_;
};

/// --well, which may be repeated.
[[nodiscard]] Argument wellArgument(std::vector<std::string>& wells);

}  // namespace nipwave::cli
