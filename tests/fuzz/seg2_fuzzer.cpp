#include "tests/fuzz/seismic_checks.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  // The file's first word, 0x3A55, in either byte order.
  if (bytes.starts_with("U:") || bytes.starts_with(":U")) readRecord(bytes);
}

}  // namespace nipwave::test
