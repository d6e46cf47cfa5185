#include "nipwave/io/tables/horizon_formats.hpp"
#include "tests/fuzz/horizon_checks.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  if (looksLikeOpendTect(bytes)) {
    exchangeHorizons(bytes, HorizonFormat::OpendTect);
  } else {
    allowingErrors([&] { (void)parseOpendTect(bytes, "top.dat", {}); });
  }
}

}  // namespace nipwave::test
