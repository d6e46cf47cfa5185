#pragma once

#include "tests/support/process.hpp"

namespace nipwave::test {

/// Whether the MPI module was built and mpirun is installed.
[[nodiscard]] bool canRunRanks();

/// Runs mpirun with these words, confined to shared memory and the loopback interface of this machine.
Outcome runMpi(const std::vector<std::string>& words);
/// Runs the built nipwave-cli as several ranks.
Outcome runCliOnRanks(int ranks, std::vector<std::string> words);

}  // namespace nipwave::test
