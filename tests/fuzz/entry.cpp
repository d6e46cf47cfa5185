#include "tests/fuzz/fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
  nipwave::test::fuzz({reinterpret_cast<const char*>(data), size});
  return 0;
}
