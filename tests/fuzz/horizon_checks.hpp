#pragma once

#include <cmath>

#include "nipwave/io/tables/horizon_exchange.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

/// Places the file's horizons on a line that the seeds lie on, and writes them in `format`.
inline void exchangeHorizons(std::string_view bytes, HorizonFormat format) {
  LineMap line{.unit = LengthUnit::Metre, .name = "L1"};
  for (int i = 0; i < 9; ++i) line.stations.push_back({101 + i, 25.0 * i, 1000.0 + 15 * i, 2000.0 + 20 * i});
  allowingErrors([&] {
    const std::vector<Horizon> horizons = parseHorizons(bytes, "top.dat", line);
    for (const Horizon& horizon : horizons) {
      for (const Pick& pick : horizon.picks) ensure(std::isfinite(pick.x + pick.t0), "a pick has a place");
    }
    ensure(!horizonsText(horizons, line, format).empty(), "there is something to write");
  });
}

}  // namespace nipwave::test
