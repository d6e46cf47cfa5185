#include "nipwave/io/tables/horizon_formats.hpp"
#include "tests/fuzz/horizon_checks.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  if (looksLikeIesx(bytes)) {
    exchangeHorizons(bytes, HorizonFormat::Iesx);
  } else {
    allowingErrors([&] { (void)parseIesx(bytes, "top.dat", {}); });
  }
}

}  // namespace nipwave::test
