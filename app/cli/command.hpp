#pragma once

#include <memory>
#include <string>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"

namespace nipwave::cli {

/// A positional argument (a name in capitals, always required) or a flag (a name that starts with "--").
struct Argument {
  std::string name;
  std::variant<std::string*, std::vector<std::string>*, bool*> target;
  std::string help;
  std::string valueName;  ///< what help shows after a flag, such as "DIR"
  bool required = false;
};

/// One subcommand. Its arguments and parameters point at its own members, which are filled before `run`.
class Command {
 public:
  virtual ~Command() = default;

  /// Files and other words that only the command line has.
  [[nodiscard]] virtual std::vector<Argument> arguments() = 0;
  /// The methods' options, which become flags.
  [[nodiscard]] virtual Parameters parameters() { return {}; }
  /// Throws Error to end with status 1, and UsageError with status 2.
  virtual void run(Progress progress) = 0;
};

[[nodiscard]] Parameters joinedFlags(std::vector<Parameters> lists);

/// Several options structs as one list of flags.
template <typename... Options>
[[nodiscard]] Parameters flagsOf(Options&... options) {
  return joinedFlags({parametersOf(options)...});
}

/// Those of an options struct's parameters that have these keys.
template <typename Options>
[[nodiscard]] Parameters someOf(Options& options, const std::vector<std::string>& keys) {
  Parameters some = parametersOf(options);
  std::erase_if(some, [&](const Parameter& one) { return std::ranges::count(keys, one.key) == 0; });
  return some;
}

/// Runs `work`, and puts the file's name before the message of any Error but a UsageError.
void namingFile(const std::string& file, const std::function<void()>& work);

struct Subcommand {
  int rank = 0;  ///< help lists commands in the order of the work
  const char* name = nullptr;
  const char* summary = nullptr;
  std::unique_ptr<Command> (*make)() = nullptr;
};

/// Every subcommand that is linked in.
[[nodiscard]] std::vector<Subcommand>& subcommands();

/// Each subcommand's file defines one of these, and nothing else needs to know of it.
template <typename Implementation>
struct Registration {
  Registration(int rank, const char* name, const char* summary) {
    subcommands().push_back(
        {rank, name, summary, []() -> std::unique_ptr<Command> { return std::make_unique<Implementation>(); }});
  }
};

}  // namespace nipwave::cli
