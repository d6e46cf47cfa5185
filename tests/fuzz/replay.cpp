#include <filesystem>

#include "nipwave/io/storage/files.hpp"
#include "tests/fuzz/fuzzing.hpp"

// Gives a fuzz target every file in a folder: its seeds, and the inputs that once found faults.
int main(int argc, char** argv) try {
  nipwave::test::ensure(argc == 2 && !std::filesystem::is_empty(argv[1]), "a folder of inputs is named");
  for (const auto& entry : std::filesystem::directory_iterator(argv[1])) {
    std::fprintf(stderr, "%s\n", entry.path().c_str());
    nipwave::test::fuzz(nipwave::readFile(entry.path()));
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
