#include <gmock/gmock.h>

#include "nipwave/base/statistics.hpp"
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

TEST(FaintEvents, ContinuityFindsSteepPlanesOfEitherDipThatOneApertureCannotSee) {
  // In noise of deviation 5, a wavelet stacked over one aperture has an evidence of 7, which noise often exceeds.
  for (const double dip : {-28, 28}) {
    const Reflector reflector = plane(1500, 1.1, dip);
    CrsOptions options = usualOptions();
    options.continuity = true;
    options.cdp = Interval{51, 71};
    options.time = Interval{0.95, 1.25};
    int right = 0;
    for (int seed = 1; seed <= 3; ++seed) {
      const Survey survey =
          lineOf({.reflectors = {reflector}, .cmps = 121, .time = {500, 0.004}, .noise = 5, .seed = seed});
      const Section beta = crsStack(survey, options).events[0].beta;
      for (const Station& station : beta.stations()) {
        right += std::abs(valueAt(beta, station.x, reflector(station.x, 0)) - dip) < 1;
      }
    }
    EXPECT_GT(right, 0.75 * 3 * 21) << dip;
  }
}

TEST(FaintEvents, ContinuityGivesTheVelocityAtTheCrestOfADomeAndNotTheMeanOverItsFlanks) {
  // Normal rays pass through the centre of a circle, so v_nmo is the rock's velocity over cos(beta).
  constexpr double crest = 1500;
  constexpr double depth = 2400;
  const Reflector dome = [](double midpoint, double h) {
    const double distance = std::hypot(midpoint - crest, depth);
    return 2 * std::hypot(distance - 1600, h * depth / distance) / velocity;
  };
  CrsOptions options = usualOptions();
  options.continuity = true;
  options.cdp = Interval{61, 61};
  options.time = Interval{0.78, 0.82};
  std::vector<double> found;
  for (int seed = 1; seed <= 25; ++seed) {
    const Survey survey = lineOf({.reflectors = {dome}, .cmps = 121, .noise = 2, .seed = seed});
    found.push_back(valueAt(crsStack(survey, options).events[0].vNmo, crest, 0.8));
  }
  EXPECT_NEAR(median(found), velocity, 0.006 * velocity);
}

TEST(FaintEvents, NoiseAloneStacksToLessThanAThirdOfItsMean) {
  // The mean of 104 traces of deviation 1 has an RMS of 0.1.
  for (const bool continuity : {false, true}) {
    CrsOptions options = usualOptions();
    options.continuity = continuity;
    const StackedLine line = crsStack(lineOf({.noise = 1}), options);
    EXPECT_LT(rootMeanSquare(line.stack.trace(12).subspan(150, 120)), 0.1 / 3) << continuity;
  }
}

}  // namespace
}  // namespace nipwave::test
