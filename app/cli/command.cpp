#include "app/cli/command.hpp"

namespace nipwave::cli {

std::vector<Subcommand>& subcommands() {
  static std::vector<Subcommand> all;
  return all;
}

}  // namespace nipwave::cli
