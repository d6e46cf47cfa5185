#include "app/cli/command.hpp"

#include "nipwave/base/error.hpp"

namespace nipwave::cli {

Parameters joinedFlags(std::vector<Parameters> lists) {
  Parameters all;
  for (Parameters& list : lists) std::ranges::move(list, std::back_inserter(all));
  return all;
}

void namingFile(const std::string& file, const std::function<void()>& work) {
  try {
    work();
  } catch (const UsageError&) {
    throw;
  } catch (const Error& error) {
    throw Error(file + ": " + error.what());
  }
}

std::vector<Subcommand>& subcommands() {
  static std::vector<Subcommand> all;
  return all;
}

}  // namespace nipwave::cli
