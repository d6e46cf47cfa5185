#pragma once

#include <filesystem>

#include "app/cli/command.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/traces/import_options.hpp"

namespace nipwave::cli {

/// The argument and the flags of every command that reads a prestack line.
class LineInput {
 public:
  [[nodiscard]] Argument argument();
  [[nodiscard]] Parameters parameters() { return flagsOf(import_, conditioning_); }

  /// Opens the line and conditions it.
  [[nodiscard]] Survey open(Progress progress) const;

  /// The file or folder as it was typed; the first, if there are several.
  [[nodiscard]] const std::string& path() const { return paths_.front(); }
  [[nodiscard]] std::vector<std::filesystem::path> paths() const { return {paths_.begin(), paths_.end()}; }
  /// The flags that differ from their defaults, for a result's provenance.
  [[nodiscard]] Settings settings() const;
  /// Throws if `output` is one of the line's files.
  void refuseToReplace(const std::filesystem::path& output) const;

 private:
  std::vector<std::string> paths_;
  ImportOptions import_;
  ConditioningOptions conditioning_;
};

}  // namespace nipwave::cli
