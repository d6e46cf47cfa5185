#include "tests/fuzz/seismic_checks.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  const bool formatCode = bytes.size() > 8 && (bytes[2] == '\x80' || bytes[2] == '\x90' || bytes[2] == '\0');
  if (formatCode || (bytes.size() > 8 && bytes.substr(4, 2) == "SD")) readRecord(bytes);
}

}  // namespace nipwave::test
