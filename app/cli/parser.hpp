#pragma once

#include <memory>
#include <optional>
#include <string>

#include "app/cli/command.hpp"

namespace nipwave::cli {

struct Invocation {
  std::string name;
  std::unique_ptr<Command> command;  ///< null when help or the version was asked for, and has been printed
  std::optional<int> threads;
};

/// The command that the words ask for, with its members filled in. Throws UsageError.
[[nodiscard]] Invocation parseCommandLine(int argc, const char* const* argv);

}  // namespace nipwave::cli
