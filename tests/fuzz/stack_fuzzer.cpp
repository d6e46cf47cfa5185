#include <unistd.h>

#include <fstream>

#include "nipwave/io/results/stack_folder.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {
namespace {

struct SmallStack {
  SmallStack() {
    const Section section(Sampling(2, 25), Sampling(4, 0.004), LengthUnit::Metre);
    writeStack(folder, {.stack = section, .byproducts = {{"fold", section}}}, "line.sgy");
  }
  ~SmallStack() { std::filesystem::remove_all(folder); }

  std::filesystem::path folder = std::filesystem::temp_directory_path() / ("nipwave-fuzz-" + std::to_string(getpid()));
};

}  // namespace

// The bytes are a stack's manifest.
void fuzz(std::string_view bytes) {
  static const SmallStack stack;
  std::filesystem::remove(stack.folder / "stack.json");
  std::ofstream(stack.folder / "stack.json", std::ios::binary) << bytes;
  allowingErrors([&] { ensure(readStack(stack.folder).stack.traceCount() == 2, "the stack is read"); });
}

}  // namespace nipwave::test
