#include "tests/fuzz/seismic_checks.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  if (bytes.starts_with("\x55\x3A") || bytes.starts_with("\x3A\x55")) readRecord(bytes);
}

}  // namespace nipwave::test
