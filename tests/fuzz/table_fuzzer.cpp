#include <cmath>

#include "nipwave/io/tables/pick_table.hpp"
#include "tests/fuzz/horizon_checks.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  exchangeHorizons(bytes, HorizonFormat::Csv);
  PickTable table;
  allowingErrors([&] { table = parsePickTable(bytes, "picks.csv"); });
  if (table.horizons.empty()) return;
  for (const Horizon& horizon : table.horizons) {
    for (const Pick& pick : horizon.picks) ensure(std::isfinite(pick.x + pick.t0), "a pick has a place");
  }
  const PickTable again = parsePickTable(picksText(table.horizons, table.unit), "again.csv");
  ensure(std::ranges::equal(again.horizons, table.horizons, {}, &Horizon::name, &Horizon::name), "names read back");
  ensure(again.unit == table.unit, "the unit reads back");
}

}  // namespace nipwave::test
