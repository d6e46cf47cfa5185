#include "nipwave/io/tables/fault_sticks.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  LineMap line;
  for (int i = 0; i <= 100; ++i) line.stations.push_back({i, 25.0 * i, 25.0 * i, 0});
  std::vector<Fault> faults;
  allowingErrors([&] { faults = parseFaultSticks(bytes, "sticks.dat", line); });
  for (const Fault& fault : faults) {
    ensure(fault.points.size() >= 2 && std::isfinite(fault.points[0].x + fault.points[0].z), "a fault has no place");
  }
}

}  // namespace nipwave::test
