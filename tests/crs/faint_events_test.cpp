#include <gmock/gmock.h>

#include "tests/crs/lines.hpp"

namespace nipwave::test {
namespace {

TEST(FaintEvents, ContinuityMeasuresTheirAngleMorePreciselyThanOneApertureCan) {
  // With 25 Hz wavelets in noise of deviation 1.5, the 104 traces of one aperture fix beta to 0.3 degrees at best.
  double squares = 0;
  int count = 0;
  for (int seed = 1; seed <= 4; ++seed) {
    CrsOptions options = usualOptions();
    options.continuity = true;
    options.cdp = Interval{26, 46};
    options.time = Interval{0.7, 0.9};
    const StackedLine line =
        crsStack(lineOf({.reflectors = {plane(875, 0.8, 8)}, .cmps = 71, .noise = 1.5, .seed = seed}), options);
    for (const double x : {625, 875, 1125}) {
      squares += std::pow(valueAt(line.events[0].beta, x, plane(875, 0.8, 8)(x, 0)) - 8, 2);
      ++count;
    }
  }
  EXPECT_LT(std::sqrt(squares / count), 0.15);
}

TEST(FaintEvents, NoiseAloneStacksToLittleMoreThanItsMean) {
  // The mean of 104 traces of deviation 1 has an RMS of 0.1.
  const StackedLine line = crsStack(lineOf({.noise = 1}), usualOptions());
  EXPECT_LT(rootMeanSquare(line.stack.trace(12).subspan(150, 120)), 0.11);
}

}  // namespace
}  // namespace nipwave::test
