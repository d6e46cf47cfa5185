#include "nipwave/base/text.hpp"
#include "nipwave/io/wells/well_files.hpp"
#include "nipwave/wells/intervals.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

// The input is a well's LAS files and tables, parted by form feeds.
void fuzz(std::string_view bytes) {
  std::vector<NamedBytes> files;
  for (const std::string_view text : split(bytes, '\f')) files.push_back({"file", std::string(text)});
  allowingErrors([&] {
    const Well well = parseWell(files);
    ensure(std::ranges::is_sorted(well.log, {}, &LogSample::depth), "the log ascends");
    const std::vector<Station> line{{1, 0, 0, 0}, {2, 1000, 1000, 0}};
    PlacedWell placed = placeWell(well, line, 500, {});
    if (bytes.size() % 2 == 0) placed.tie = {0.01, 0.02};
    for (const WellInterval& interval : wellIntervals(placed, 50))
      ensure(std::isfinite(interval.top.z + interval.bottom.x + interval.time + interval.error),
             "intervals are finite");
  });
}

}  // namespace nipwave::test
