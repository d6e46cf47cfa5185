#pragma once

#include <string>
#include <vector>

namespace nipwave::test {

struct Outcome {
  int status = 0;  ///< the exit status, or 128 plus the signal that ended the program
  std::string out;
  std::string err;
  double cpuSeconds = 0;
  double peakBytes = 0;  ///< resident; never less than what the caller had when it started the program
};

/// Runs a program to its end. The words reach it as they are.
Outcome runProgram(const std::vector<std::string>& words);
/// Runs the built nipwave-cli.
Outcome runCli(std::vector<std::string> words);

}  // namespace nipwave::test
