#include <gmock/gmock.h>

#include "nipwave/base/statistics.hpp"
#include "tests/crs/lines.hpp"

namespace nipwave {
namespace {

using namespace test;

CrsOptions around(CrsOptions options, Interval cdps, Interval times) {
  options.cdp = cdps;
  options.time = times;
  return options;
}

/// The share of the traces at which the angle is within 1.5 degrees and the velocity within 3%.
double shareRight(const StackedLine& line, const Reflector& reflector, double dip) {
  int right = 0;
  for (const Station& station : line.stack.stations()) {
    const double t0 = reflector(station.x, 0);
    right += std::abs(valueAt(line.events[0].beta, station.x, t0) - dip) <= 1.5 &&
             std::abs(valueAt(line.events[0].vNmo, station.x, t0) * std::cos(radians(dip)) / velocity - 1) <= 0.03;
  }
  return static_cast<double>(right) / line.stack.traceCount();
}

TEST(Searches, AllFindACleanPlane) {
  const Survey survey = lineOf({.reflectors = {plane(300, 0.72, 13)}, .noise = 0.02});
  for (const CrsSearch search : {CrsSearch::Sequential, CrsSearch::Vfsa, CrsSearch::Exhaustive}) {
    SCOPED_TRACE(static_cast<int>(search));
    const StackedLine line = crsStack(survey, around(usualOptions(search), {13, 13}, {0.72, 0.72}));
    EXPECT_NEAR(valueAt(line.events[0].beta, 300, 0.72), 13, 0.3);
    EXPECT_NEAR(valueAt(line.events[0].vNmo, 300, 0.72), velocity / std::cos(radians(13)), 10);
    EXPECT_NEAR(valueAt(line.stack, 300, 0.72), 1, 0.08);
  }
}

TEST(Searches, SequentialKeepsItsThreeProducts) {
  const Survey survey = lineOf({.reflectors = {plane(300, 0.72, 13)}, .noise = 0.2});
  const StackedLine line = crsStack(survey, usualOptions(CrsSearch::Sequential));
  const Section& cmp = line.byproducts.at("cmp_stack");
  const Section& curvature = line.byproducts.at("curvature_stack");
  EXPECT_NEAR(valueAt(cmp, 300, 0.72), 1, 0.2);
  EXPECT_NEAR(valueAt(curvature, 300, 0.72), 1, 0.15);
  const auto noiseIn = [](const Section& section) { return rootMeanSquare(section.trace(12).subspan(215, 60)); };
  EXPECT_GT(noiseIn(cmp), 1.5 * noiseIn(curvature));
}

TEST(Searches, GlobalIsRightInNoiseThatDefeatsTheCmpSearch) {
  const Reflector reflector = plane(600, 0.72, 10);
  const Survey survey = lineOf({.reflectors = {reflector}, .cmps = 49, .noise = 1.8});
  const auto share = [&](CrsSearch search) {
    return shareRight(crsStack(survey, around(usualOptions(search), {7, 43}, {0.6, 0.84})), reflector, 10);
  };
  EXPECT_GE(share(CrsSearch::Global), 0.9);
  EXPECT_LE(share(CrsSearch::Sequential), 0.6);
}

TEST(Searches, GlobalReachesTheExhaustiveSemblanceAlongEvents) {
  const std::vector<Reflector> reflectors{plane(300, 0.6, -22), diffractor(250, 900)};
  const Survey survey = lineOf({.reflectors = reflectors, .noise = 0.5});
  for (const Reflector& reflector : reflectors) {
    for (const double cdp : {9, 13, 18}) {
      const double x = 25 * (cdp - 1);
      const double t0 = survey.time().at(survey.time().nearest(reflector(x, 0)));
      const auto semblance = [&](CrsSearch search) {
        return valueAt(crsStack(survey, around(usualOptions(search), {cdp, cdp}, {t0, t0})).events[0].coherence, x, t0);
      };
      EXPECT_GE(semblance(CrsSearch::Global), 0.99 * semblance(CrsSearch::Exhaustive)) << x << " m, " << t0 << " s";
    }
  }
}

TEST(Searches, GlobalFindsASteepPlaneAtEveryCmpBetweenThoseThatItScans) {
  const Reflector reflector = plane(375, 0.8, -48);
  const Survey survey = lineOf({.reflectors = {reflector}, .cmps = 61, .spacing = 12.5, .noise = 0.5});
  CrsOptions options = usualOptions();
  options.midpointAperture = 250;
  const StackedLine line = crsStack(survey, around(options, {21, 41}, {0.6, 1}));
  EXPECT_EQ(shareRight(line, reflector, -48), 1);
  for (int trace = 0; trace < line.stack.traceCount(); ++trace) {
    EXPECT_THAT(line.events[0].vNmo.trace(trace).subspan(150, 101), testing::Each(testing::Gt(0)));
  }
}

TEST(Searches, AnnealingDependsOnItsSeedAlone) {
  const Survey survey = lineOf({.noise = 1});
  CrsOptions options = around(usualOptions(CrsSearch::Vfsa), {12, 13}, {0.7, 0.72});
  const Section first = crsStack(survey, options).events[0].beta;
  EXPECT_TRUE(crsStack(survey, options).events[0].beta == first);
  options.randomSeed = 2;
  EXPECT_FALSE(crsStack(survey, options).events[0].beta == first);
}

TEST(ConflictingDips, CrossingEventsKeepTheirAttributesAndBothAddToTheStack) {
  const Survey survey = lineOf({.reflectors = {plane(300, 0.72, 14), plane(300, 0.72, -9)}, .noise = 0.2});
  for (const CrsSearch search : {CrsSearch::Global, CrsSearch::Exhaustive}) {
    CrsOptions options = around(usualOptions(search), {13, 13}, {0.72, 0.72});
    const double alone = valueAt(crsStack(survey, options).stack, 300, 0.72);
    options.events = 3;
    const StackedLine line = crsStack(survey, options);
    const std::array dips{valueAt(line.events[0].beta, 300, 0.72), valueAt(line.events[1].beta, 300, 0.72)};
    EXPECT_THAT(dips, testing::UnorderedElementsAre(testing::DoubleNear(14, 1), testing::DoubleNear(-9, 1)));
    EXPECT_GE(valueAt(line.events[0].coherence, 300, 0.72), valueAt(line.events[1].coherence, 300, 0.72));
    EXPECT_EQ(valueAt(line.events[2].coherence, 300, 0.72), 0);
    EXPECT_NEAR(alone, 1, 0.2);
    EXPECT_NEAR(valueAt(line.stack, 300, 0.72), 2, 0.3);
  }
}

TEST(ConflictingDips, NeitherSideLobesNorNoiseCountAsEvents) {
  CrsOptions options = usualOptions();
  options.events = 2;
  for (const double noise : {0.0, 0.5}) {
    const StackedLine line = crsStack(lineOf({.reflectors = {plane(300, 0.72, 14)}, .noise = noise}), options);
    const auto second = line.events[1].coherence.values();
    EXPECT_LT(std::ranges::count_if(second, [](float value) { return value > 0; }), 0.01 * second.size()) << noise;
    EXPECT_NEAR(valueAt(line.stack, 300, 0.72), 1, 0.15);
  }
}

CrsOptions withContinuity(CrsOptions options = usualOptions()) {
  options.continuity = true;
  return options;
}

TEST(Continuity, FindsAReflectorThatIsTooWeakForOneAperture) {
  const Reflector reflector = plane(1500, 0.72, 4);
  double alone = 0;
  double continued = 0;
  for (int seed = 1; seed <= 3; ++seed) {
    const Survey survey = lineOf({.reflectors = {reflector}, .cmps = 121, .noise = 4, .seed = seed});
    const CrsOptions options = around(usualOptions(), {19, 103}, {0.62, 0.82});
    alone += shareRight(crsStack(survey, options), reflector, 4) / 3;
    continued += shareRight(crsStack(survey, withContinuity(options)), reflector, 4) / 3;
  }
  EXPECT_GT(continued, alone + 0.15);
  EXPECT_GT(continued, 0.5);
}

// A circular trough whose centre is above the surface: normal rays pass through the centre.
constexpr double centre = 750;
constexpr double height = 900;

double trough(double midpoint, double h) {
  constexpr double radius = 1600;
  const double distance = std::hypot(midpoint - centre, height);
  return 2 * std::hypot(radius - distance, h * height / distance) / velocity;
}

TEST(Continuity, FindsAFaintSynclineMoreOftenThanOneApertureDoes) {
  std::array<int, 2> right{};
  for (int seed = 1; seed <= 4; ++seed) {
    const Survey survey = lineOf({.reflectors = {trough}, .cmps = 61, .noise = 3.5, .seed = seed});
    for (const bool continuity : {false, true}) {
      CrsOptions options = around(usualOptions(), {19, 43}, {0.6, 0.75});
      options.continuity = continuity;
      const Section beta = crsStack(survey, options).events[0].beta;
      for (const Station& station : beta.stations()) {
        const double error =
            valueAt(beta, station.x, trough(station.x, 0)) - degrees(std::atan2(centre - station.x, height));
        right[continuity] += std::abs(error) < 3;
      }
    }
  }
  EXPECT_GT(right[1], right[0] + 10);
}

TEST(Continuity, DoesNotStraightenASyncline) {
  const Survey survey = lineOf({.reflectors = {trough}, .cmps = 61, .offsetStep = 60, .noise = 0.3});
  const StackedLine line = crsStack(survey, around(withContinuity(), {13, 49}, {0.5, 0.8}));
  std::vector<double> curvatures;
  for (const Station& station : line.stack.stations()) {
    const double t0 = trough(station.x, 0);
    EXPECT_NEAR(valueAt(line.events[0].beta, station.x, t0), degrees(std::atan2(centre - station.x, height)), 0.8);
    EXPECT_GT(valueAt(line.stack, station.x, t0), 0.75);
    curvatures.push_back(valueAt(line.events[0].kN, station.x, t0) * std::hypot(station.x - centre, height));
  }
  EXPECT_NEAR(median(curvatures), -1, 0.1);
}

TEST(Continuity, DoesNotSmearAFault) {
  const Reflector faulted = [](double midpoint, double h) { return plane(0, midpoint < 750 ? 0.6 : 0.8, 0)(0, h); };
  const Survey survey = lineOf({.reflectors = {faulted}, .cmps = 61, .noise = 0.5});
  const StackedLine line = crsStack(survey, withContinuity());
  for (double x = 750; x <= 1200; x += 25) {
    // Where each side would continue, there is the share of one aperture that still reaches it, and noise.
    const double share = std::max(0.0, 0.5 - (x - 737.5) / 300);
    for (const auto& [beyond, t0] : {std::pair(x, 0.6), std::pair(1475 - x, 0.8)}) {
      EXPECT_LT(valueAt(line.stack, beyond, t0), share + 0.15) << beyond;
    }
    EXPECT_GT(valueAt(line.stack, x, 0.8), x < 900 ? 0.4 : 0.8);
    EXPECT_NEAR(valueAt(line.events[0].beta, x, 0.8), 0, x < 900 ? 3 : 0.5);
  }
}

TEST(Continuity, InventsNoEventInPureNoise) {
  const Survey survey = lineOf({.cmps = 61, .noise = 1});
  CrsOptions options = around(usualOptions(), {13, 49}, {0.6, 1.0});
  const StackedLine plain = crsStack(survey, options);
  options.events = 2;
  const StackedLine line = crsStack(survey, withContinuity(options));
  EXPECT_LE(rootMeanSquare(line.stack.values()), rootMeanSquare(plain.stack.values()));
  EXPECT_LE(rootMeanSquare(line.events[0].coherence.values()), rootMeanSquare(plain.events[0].coherence.values()));
  EXPECT_LT(std::ranges::max(line.events[0].coherence.values()), 0.08);
}

}  // namespace
}  // namespace nipwave
