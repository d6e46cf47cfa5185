#include "tests/support/ranks.hpp"

#include "tests/support/files.hpp"

namespace nipwave::test {

bool canRunRanks() {
  return std::filesystem::exists(builtFile("lib/libnipwave-mpi.so")) &&
         runProgram({"env", "mpirun", "--version"}).out.find("Open MPI") != std::string::npos;
}

Outcome runMpi(const std::vector<std::string>& words) {
  std::vector<std::string> all{"mpirun", "--allow-run-as-root", "--oversubscribe", "--timeout", "120"};
  for (const auto& [key, value] : {std::pair("pml", "ob1"), {"btl", "self,vader"}, {"oob_tcp_if_include", "lo"}}) {
    all.insert(all.end(), {"--mca", key, value});
  }
  all.insert(all.end(), words.begin(), words.end());
  return runProgram(all);
}

Outcome runCliOnRanks(int ranks, std::vector<std::string> words) {
  words.insert(words.begin(), {"-n", std::to_string(ranks), builtFile("bin/nipwave-cli")});
  return runMpi(words);
}

}  // namespace nipwave::test
