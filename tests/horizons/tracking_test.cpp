#include "nipwave/horizons/tracking.hpp"
#include <gmock/gmock.h>

#include "nipwave/crs/stack.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/horizons/sections.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using test::Canvas;
using test::Curve;
using test::errorOf;
using test::plane;
using test::worstError;
using testing::HasSubstr;

std::vector<Pick> trackFrom(const Canvas& canvas, double x, double t0, const TrackingOptions& options = {}) {
  return trackSeeds(canvas.line, {{"H", x, t0}}, options).front().picks;
}

TEST(Snapping, FindsEachPointOfARickerWaveletBetweenSamples) {
  const double centre = 0.5013, toZero = 1 / (std::numbers::sqrt2 * std::numbers::pi * 25);
  const double toTrough = std::sqrt(1.5) / (std::numbers::pi * 25);
  Canvas canvas(3);
  canvas.event(plane(centre));
  const auto snap = [&](Snap mode, double click) { return snapped(canvas.line, 1, click, mode, 0.02).value().time; };
  EXPECT_NEAR(snap(Snap::Peak, 0.51), centre, 2e-4);
  EXPECT_NEAR(snap(Snap::Trough, 0.51), centre + toTrough, 5e-4);
  EXPECT_NEAR(snap(Snap::ZeroCrossing, 0.49), centre - toZero, 4e-4);
  EXPECT_NEAR(snap(Snap::Automatic, centre + toTrough), centre, 2e-4);
  EXPECT_EQ(snap(Snap::None, 0.51), 0.51);
  EXPECT_FALSE(snapped(canvas.line, 1, 1.5, Snap::Peak, 0.02));

  canvas.attributes(plane(centre));
  for (int i = 0; i < 500; ++i) canvas.line.events[0].coherence(1, i) = 0.9 - std::pow(i - 126.25, 2) / 100;
  EXPECT_NEAR(snap(Snap::Coherence, 0.5), 0.505, 1e-6);
}

TEST(Tracking, FollowsAFoldedEventOfEitherPolarityFromAClickBesideIt) {
  const Curve fold = [](double x) { return 1 + 0.1 * std::sin(x / 300); };
  for (const double polarity : {1, -1}) {
    Canvas canvas;
    canvas.event(fold, polarity).event([&](double x) { return fold(x) + 0.07; }, 2).noise(0.1);
    const auto picks = trackFrom(canvas, 1010, fold(1010) - 0.012);
    EXPECT_EQ(picks.size(), 161);
    EXPECT_LT(worstError(picks, fold), 0.004);
  }
}

TEST(Tracking, KeepsToItsOwnEventThroughCrossingsOnAPlainSection) {
  for (const double parting : {5e-5, 1e-4, 2e-4, 4e-4}) {
    for (const double amplitude : {1.0, 2.0, -1.5}) {
      Canvas canvas;
      const Curve own = plane(0.9, 5e-5);
      canvas.event(own).event(plane(0.9 + 2000 * parting, 5e-5 - parting), amplitude).noise(0.04);
      const auto picks = trackFrom(canvas, 200, own(200));
      EXPECT_GE(picks.size(), 150) << parting << ' ' << amplitude;
      EXPECT_LT(worstError(picks, own), 0.006) << parting << ' ' << amplitude;
    }
  }
}

TEST(Tracking, TakesItsAttributesFromItsOwnDipAtACrossing) {
  const Curve own = plane(0.7, 1.5e-4), other = plane(1.3, -1.5e-4);
  Canvas canvas;
  canvas.event(own).event(other, 1.3).attributes(own).attributes(other);
  const auto expectOwnDip = [&](size_t fewest) {
    const auto picks = trackFrom(canvas, 500, own(500));
    EXPECT_GE(picks.size(), fewest);
    EXPECT_LT(worstError(picks, own), 0.005);
    for (const Pick& pick : picks) EXPECT_NEAR(pick.beta, degrees(std::asin(0.15)), 0.01) << pick.x;
  };
  expectOwnDip(150);
  canvas.attributes(own, 1);
  expectOwnDip(161);
}

TEST(Tracking, BridgesShortGapsOnly) {
  const Curve whole = plane(0.8, 1e-4);
  Canvas canvas;
  canvas.event([&](double x) { return (x > 1000 && x < 1150) || (x > 3000 && x < 3400) ? absent : whole(x); });
  const auto picks = trackFrom(canvas.noise(0.05), 2000, whole(2000));
  EXPECT_EQ(picks.front().x, 0);
  EXPECT_EQ(picks.back().x, 3000);
  EXPECT_EQ(picks.size(), 116);
  EXPECT_EQ(trackFrom(canvas, 2000, whole(2000), {.maxGap = 20}).back().x, 4000);
}

TEST(Tracking, StopsAtAFault) {
  for (const double drop : {0.014, 0.02, 0.036, -0.05, 0.1}) {
    Canvas canvas;
    for (const auto& [time, amplitude] : {std::pair{0.8, 1.0}, {0.87, -0.7}, {0.66, 0.8}})
      canvas.event([&, time = time](double x) { return time + 4e-5 * x + (x > 2000 ? drop : 0); }, amplitude);
    EXPECT_EQ(trackFrom(canvas.noise(0.05), 500, 0.82).back().x, 2000) << drop;
  }
}

TEST(Tracking, DoesNotSlipAcrossAFaultOntoTheLayerThatFacesIt) {
  const std::map<double, double> layers{{0.62, 0.7}, {0.66, -1},   {0.73, 0.9}, {0.765, 0.6}, {0.8, 1},  {0.85, -0.8},
                                        {0.9, 1},    {0.93, -0.7}, {0.99, 0.8}, {1.04, -1},   {1.1, 0.7}};
  Canvas canvas;
  for (const auto& [time, amplitude] : layers)
    canvas.event([time = time](double x) { return x > 2000 ? time - 0.1 : time; }, amplitude);
  EXPECT_NEAR(trackFrom(canvas.noise(0.05), 500, 0.8).back().x, 2000, 50);
}

TEST(Tracking, FollowsAnUnconformityOverTheLayersThatEndAgainstIt) {
  Canvas canvas;
  canvas.event(plane(0.8), 2).event(plane(0.73), 0.7).event(plane(0.66), -0.8);
  for (int layer = 0; layer < 20; ++layer) {
    const Curve time = plane(0.85 + 0.055 * layer + 0.01 * std::sin(layer), -2e-4);
    canvas.event([=](double x) { return time(x) > 0.83 ? time(x) : absent; }, 0.7 * std::cos(layer * layer));
  }
  EXPECT_EQ(trackFrom(canvas.noise(0.05), 500, 0.8).size(), 161);
}

TEST(Tracking, StopsWhereCoherenceFades) {
  Canvas canvas;
  canvas.event(plane(1)).attributes(plane(1), 0, [](double x) { return x <= 3000 ? 0.8 : 0.1; });
  EXPECT_EQ(trackFrom(canvas, 500, 1).back().x, 3000);
  EXPECT_EQ(trackFrom(canvas, 500, 1, {.minCoherence = 5}).back().x, 4000);
}

TEST(Tracking, BetaOfAnotherSignConventionDoesNotDerailIt) {
  Canvas canvas;
  canvas.event(plane(0.5, 2e-4)).attributes(plane(0.5, 2e-4));
  for (float& beta : canvas.line.events[0].beta.values()) beta = -beta;
  EXPECT_EQ(trackFrom(canvas, 1000, 0.7).size(), 161);
}

TEST(Tracking, AClickOnAnyBranchOfABowTieGivesAllThree) {
  const auto rays = test::normalRays(test::troughs({2000}, 300, 600), 4000);
  const auto truth = branchesOf({"H", rays});
  Canvas canvas(161, 550);
  canvas.rays(rays).noise(0.05);
  for (const auto& [branch, x] : {std::pair{0, 500.0}, {1, 2000.0}, {1, 2150.0}, {2, 3500.0}}) {
    const Horizon found = unfolded(trackSeeds(canvas.line, {{"H", x, timeAt(truth.at(branch), x) - 0.005}})[0]);
    ASSERT_EQ(branchesOf(found).size(), 3) << x;
    EXPECT_GT(found.picks.size(), 0.85 * rays.size());
    int along = 0;
    for (size_t i = 0; i < found.picks.size(); ++i) {
      along += i > 0 && found.picks[i].branch != found.picks[i - 1].branch;
      EXPECT_NEAR(found.picks[i].t0, timeAt(truth.at(along), found.picks[i].x), 0.006) << x << ' ' << i;
    }
  }
}

TEST(Tracking, SeedsOnOneBranchDoNotRepeatItsPicks) {
  Canvas canvas;
  canvas.event(plane(1, 1e-4)).event(plane(0.5)).noise(0.05);
  const auto horizons = trackSeeds(canvas.line, {{"B", 500, 1.05}, {"A", 0, 0.5}, {"B", 3000, 1.31}, {"B", 510, 1.04}});
  ASSERT_EQ(horizons.size(), 2);
  EXPECT_EQ(horizons[0].name, "B");
  EXPECT_EQ(horizons[0].picks.size(), 161);
  EXPECT_EQ(branchesOf(horizons[0]).size(), 1);
}

TEST(Tracking, SaysWhatIsWrongWithASeed) {
  Canvas canvas;
  canvas.event(plane(1));
  EXPECT_THAT(errorOf([&] { return trackFrom(canvas, 9000, 1); }), HasSubstr("runs from 0 to 4000 m"));
  EXPECT_THAT(errorOf([&] { return trackFrom(canvas, 100, 1000); }), HasSubstr("Times are in seconds"));
  EXPECT_THAT(errorOf([&] { return trackFrom(canvas, 100, 0.3); }), HasSubstr("No seed of H is on an event"));
  EXPECT_THAT(errorOf([&] { return Tracker(StackedLine{}); }), HasSubstr("no samples"));
  test::Recorder recorder;
  EXPECT_EQ(trackSeeds(canvas.line, {{"H", 100, 0.3}, {"H", 100, 1}}, {}, recorder.progress())[0].picks.size(), 161);
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("x = 100, t = 0.3")));
}

TEST(Tracking, GivesTheDipOfAPlaneOnItsCrsStack) {
  const Example dip = example("dip");
  auto options = fromSettings<CrsOptions>(dip.stack);
  const Survey survey = synthesize(dip, {.snr = 5});
  options.cdp = Interval{295, 320};
  const StackedLine line = crsStack(survey, options);
  const auto proposed = proposeHorizons(Tracker(line));
  ASSERT_EQ(proposed.size(), 1);
  EXPECT_EQ(proposed[0].picks.size(), line.stack.traceCount());
  EXPECT_NEAR(std::abs(angleOf(fitLine(proposed[0].picks).slope, 2000)), 10, 0.3);
  for (const Pick& pick : proposed[0].picks) {
    EXPECT_NEAR(std::abs(pick.beta), 10, 0.5);
    EXPECT_NEAR(pick.kNip * 1000 * pick.t0, 1, 0.03);
    EXPECT_GT(pick.spread, 0);
  }
}

TEST(Proposals, AreTheContinuousEventsWithoutTheirSideLobes) {
  Canvas canvas(161, 550);
  canvas.rays(test::normalRays(test::troughs({2000}, 300, 600), 4000)).event(plane(0.9, 5e-5), -0.6).event(plane(0.5));
  canvas.event([](double x) { return x < 500 ? 0.2 : absent; }, 3).noise(0.05);
  const Tracker tracker(canvas.line);
  const auto found = proposeHorizons(tracker);
  ASSERT_EQ(found.size(), 3);
  EXPECT_LT(worstError(found[0].picks, plane(0.5)), 0.003);
  EXPECT_LT(worstError(found[1].picks, plane(0.9, 5e-5)), 0.004);
  EXPECT_EQ(branchesOf(found[2]).size(), 3);

  const auto rest = proposeHorizons(tracker, std::span(found).first(2));
  ASSERT_EQ(rest.size(), 1);
  EXPECT_EQ(rest[0].name, "H3");
  EXPECT_TRUE(proposeHorizons(Tracker(Canvas().noise(1).line)).empty());
}

TEST(Proposals, AFaintEventIsNoHorizonJustBecauseTheStrongOnesAreShort) {
  Canvas canvas(161, 550);
  canvas.event(plane(0.2), 0.03).noise(0.001);
  EXPECT_EQ(proposeHorizons(Tracker(canvas.line)).size(), 1);
  for (int piece = 0; piece < 16; ++piece) {
    const double time = 0.5 + 0.3 * (piece % 5);
    canvas.event([=](double x) { return static_cast<int>(x / 250) == piece ? time : absent; });
  }
  EXPECT_TRUE(proposeHorizons(Tracker(canvas.line)).empty());
}

}  // namespace
}  // namespace nipwave
