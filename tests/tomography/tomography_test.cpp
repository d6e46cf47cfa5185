#include "nipwave/tomography/tomography.hpp"

#include <gmock/gmock.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/io/results/tomography_text.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/tomography/error_bars.hpp"
#include "nipwave/tomography/nip_picks.hpp"
#include "nipwave/wells/misties.hpp"
#include "tests/support/model_picks.hpp"
#include "tests/support/observer.hpp"
#include "tests/tomography/small_earth.hpp"

namespace nipwave {
namespace {

using test::SmallEarth;
using testing::HasSubstr;

TomographyInput smallInput() { return {SmallEarth::shared().line, SmallEarth::shared().stack}; }

const Tomography& unaided() {
  static const Tomography result = estimateVelocity(smallInput());
  return result;
}

/// Of the depth to which the true vertical time of a point converts.
double depthError(const VelocityModel& found, const VelocityModel& truth, Point at) {
  return VerticalProfile(found, at.x).depthAt(VerticalProfile(truth, at.x).twoWayTime(at.z)) - at.z;
}

TEST(Tomography, WithNoHorizonFindsTheSeabedAndTheVelocityWithinItsErrorBars) {
  const VelocityModel& model = unaided().model();
  ASSERT_EQ(model.layersAboveGrid, 1);
  EXPECT_THAT(unaided().notes, testing::IsEmpty());
  const Section& sigma = unaided().sigmaZ;
  for (const double x : {600, 1000, 1400}) {
    EXPECT_NEAR(model.layers[0].base.depthAt(x), 200 + 0.02 * x, 3);
    for (const double z : {400, 600, 800}) {
      const double error = std::abs(depthError(model, SmallEarth::shared().model, {x, z}));
      EXPECT_NEAR(model.velocityAt(x, z) / SmallEarth::rock.at({x, z}), 1, 0.02);
      EXPECT_LT(error, 0.005 * z);
      EXPECT_LT(error, 3 * sigma(sigma.nearestTrace(x), sigma.vertical().nearest(z)));
    }
  }
}

TEST(Tomography, WhereNoRayPassesItSaysSo) {
  const Section &sigma = unaided().sigmaZ, &rays = unaided().coverage;
  const int middle = rays.nearestTrace(1000), row = rays.vertical().nearest(700);
  EXPECT_GT(rays(middle, row), 10);
  EXPECT_EQ(rays(0, row), 0);
  EXPECT_GT(sigma(0, row), 3 * sigma(middle, row));
  const Section wider = depthDeviationGrid(sigma, {{.x = 1000}}, Sampling(2, 2000, 700));
  EXPECT_GT(wider(0, 1), 100);
}

TEST(Tomography, TheErrorBarsOfAnotherModelCoverItsDifference) {
  const LayeredModel truth = SmallEarth::shared().model;
  LayeredModel fast = truth;
  for (size_t layer = 1; layer < fast.layers.size(); ++layer) fast.layers[layer].law.v0 += 200;
  const auto deviationOf = [](const VelocityModel& model, const Tomography* checked) {
    return depthDeviationOf(model, checked, {{.x = 1000}}, Sampling(1, 1, 800))(0, 0);
  };
  const double error = depthError(truth, fast, {1000, 800});
  ASSERT_LT(error, -40);
  EXPECT_NEAR(deviationOf(fast, &unaided()), -error, 5);
  EXPECT_LT(deviationOf(truth, &unaided()), 10);
  EXPECT_FLOAT_EQ(deviationOf(truth, nullptr), 80);
}

TEST(Tomography, AMarkedHorizonThatIsGoneIsNotedAndStopsNothing) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  input.steering.sharpHorizons = {"Renamed"};
  EXPECT_THAT(estimateVelocity(input, {.iterations = 0}).notes, testing::ElementsAre(HasSubstr("Renamed is marked")));
}

TEST(Tomography, WorksInFeet) {
  constexpr double feet = 1 / 0.3048;
  const SmallEarth earth(feet, LengthUnit::Foot);
  const VelocityModel model = estimateVelocity({earth.line, earth.stack}, {.iterations = 1}).model();
  EXPECT_EQ(model.unit, LengthUnit::Foot);
  EXPECT_NEAR(depthError(model, earth.model, {1000 * feet, 800 * feet}), 0, 4 * feet);
}

TEST(Tomography, KeepsLayersThatFlattenTheGathersAndReplacesThoseThatDoNot) {
  TomographyInput input = smallInput();
  input.start = SmallEarth::shared().model;
  const Tomography kept = estimateVelocity(input);
  EXPECT_EQ(kept.model(), *input.start);
  EXPECT_FALSE(kept.sigmaZ.empty());

  input.start->layers[2].law.v0 += 300;
  const VelocityModel model = estimateVelocity(input, {.iterations = 2}).model();
  EXPECT_NEAR(model.velocityAt(1000, 410) / SmallEarth::rock.at({1000, 410}), 1, 0.03);
}

TEST(Tomography, GathersAloneMendAGridThatIsFivePercentTooFast) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  for (float& value : input.start->grid->values) value *= 1.05F;
  const Tomography result = estimateVelocity(input, {.iterations = 3});
  EXPECT_GT(result.iterations[0].velocityError, 2);
  EXPECT_NEAR(depthError(result.model(), SmallEarth::shared().model, {1000, 800}), 0, 4);
}

TEST(Tomography, WithNoDirectWaveTheGathersMendTheWaterToo) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  input.start->layers[0].law.v0 = 1470;
  EXPECT_NEAR(estimateVelocity(input, {.iterations = 2}).model().layers[0].law.v0, 1500, 6);
  input.directWave = 1497;
  EXPECT_NEAR(estimateVelocity(input, {.iterations = 2}).model().layers[0].law.v0, 1497, 1);
}

TEST(Tomography, ThreadsChangeNothing) {
  const ThreadLimit one(1);
  EXPECT_EQ(estimateVelocity(smallInput(), {.iterations = 1}).iterations[1].model, unaided().iterations[1].model);
}

TEST(Tomography, ObeysBoundsLassosAndMarkedBoundaries) {
  TomographyInput input = smallInput();
  input.horizons = {test::exactPicks(SmallEarth::shared().model, Sampling(41, 50))[3]};
  input.steering = {.bounds = {{{{600, 450}, {1400, 450}, {1400, 750}, {600, 750}}, {1900, 1900}}},
                    .sharpHorizons = {input.horizons[0].name},
                    .excludedPicks = {{{0, 0.5}, {900, 0.5}, {900, 2}, {0, 2}}}};
  const Tomography result = estimateVelocity(input, {.iterations = 1});
  EXPECT_NEAR(result.model().velocityAt(1000, 520), 1900, 10);
  EXPECT_EQ(result.model().layers.at(1).name, input.horizons[0].name);
  for (const Pick& pick : result.picks) EXPECT_FALSE(pick.enabled && pick.x > 0 && pick.x < 900 && pick.t0 > 0.5);
}

TEST(Tomography, AMoveoutThatIsDrawnCurvingDownSlowsTheModel) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  input.steering.corrections = {{{1000, 870}, 900, 15}};
  const VelocityModel model = estimateVelocity(input, {.iterations = 1}).model();
  EXPECT_LT(depthError(model, *input.start, {1000, 870}), -3);
}

TEST(Tomography, HonoursASonicLogThatTheGathersDoNotSuggest) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  input.wells = {{.reference = {1000, 0}}};
  for (int depth = 850; depth <= 1020; ++depth) input.wells[0].well.log.push_back({1.0 * depth, 2600});
  const VerticalProfile profile(estimateVelocity(input, {.iterations = 3}).model(), 1000);
  EXPECT_NEAR(200 / (profile.twoWayTime(1000) - profile.twoWayTime(900)), 2600, 40);
}

/// At x = 1000, with checkshots in rock whose vertical velocity is this share of the small earth's.
PlacedWell checkshotWell(double share) {
  const VerticalProfile truth(SmallEarth::shared().model, 1000);
  const double seabed = truth.twoWayTime(220);
  PlacedWell placed{.well = {"W"}, .reference = {1000, 0}};
  for (int depth = 220; depth <= 820; depth += 100)
    placed.well.checkshots.push_back({1.0 * depth, seabed + (truth.twoWayTime(depth) - seabed) / share});
  return placed;
}

Tomography carriedOnWith(const PlacedWell& well) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  input.wells = {well};
  return estimateVelocity(input, {.iterations = 2});
}

double deviationAt(const Tomography& tomography, Point at) {
  return tomography.sigmaZ(tomography.sigmaZ.nearestTrace(at.x), tomography.sigmaZ.vertical().nearest(at.z));
}

TEST(Tomography, ErrorBarsShrinkNearAWellUnlessItIsBlind) {
  PlacedWell well = checkshotWell(1);
  const Tomography tied = carriedOnWith(well);
  well.blind = true;
  const Tomography blind = carriedOnWith(well);
  EXPECT_EQ(blind.chosen, blind.beforeWells);
  EXPECT_EQ(blind.model(), tied.iterations[tied.beforeWells].model);
  EXPECT_LT(deviationAt(tied, {1000, 800}), 0.7 * deviationAt(blind, {1000, 800}));
  EXPECT_GT(deviationAt(tied, {200, 800}), 1.5 * deviationAt(tied, {1000, 800}));
  EXPECT_NEAR(depthError(tied.model(), SmallEarth::shared().model, {1000, 800}), 0, 1);
}

TEST(Tomography, AFewSamplesOfOneFastBedChangeNothing) {
  const Tomography found =
      carriedOnWith({.well = {.log = {{600, 8000}, {600.1, 8000}, {600.2, 8000}}}, .reference = {1000, 0}});
  EXPECT_EQ(found.chosen, found.beforeWells);
}

TEST(Tomography, ATopDrawsItsHorizonToItsDepth) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  input.horizons = {{"Sand", test::exactPicks(SmallEarth::shared().model, Sampling(81, 25)).at(4).picks}};
  input.wells = {{.well = {.tops = {{"Sand", 745}}}, .reference = {1000, 0}}};  // 5 m below the truth
  const Tomography tied = estimateVelocity(input, {.iterations = 2});
  const auto mistieIn = [&](int iteration) {
    return mistiesAtTops(input.wells[0], tied.iterations[iteration].model, input.horizons, 1500).at(0).error;
  };
  EXPECT_NEAR(mistieIn(tied.beforeWells), -5, 2);
  EXPECT_NEAR(mistieIn(tied.chosen), 0, 2);
}

TEST(Tomography, AWellThatIsSlowerThroughoutIsReportedAsDeltaAndDoesNotBendTheGathers) {
  const Tomography found = carriedOnWith(checkshotWell(1 / std::sqrt(1 + 2 * 0.1)));
  ASSERT_EQ(found.wells.size(), 1);
  EXPECT_TRUE(found.wells[0].anisotropic);
  EXPECT_NEAR(found.wells[0].delta, 0.1, 0.01);
  EXPECT_NEAR(found.model().velocityAt(1000, 600) / SmallEarth::rock.at({1000, 600}), 1, 0.02);
  EXPECT_THAT(found.notes, testing::Contains(HasSubstr("apparent Thomsen delta")));
  EXPECT_GT(deviationAt(found, {1000, 820}), 0.08 * 600);
}

TEST(Tomography, PureNoiseGetsNoModel) {
  const Survey& line = SmallEarth::shared().line;
  std::vector<float> samples(static_cast<size_t>(line.traceCount()) * line.time().count());
  addNoise(samples, 1, 1, 0);
  const Survey noise = line.withSource(tracesInMemory(samples));
  const StackedLine stack = crsStack(noise, {.v0 = 1500});
  EXPECT_THAT(test::errorOf([&] { return estimateVelocity({noise, stack}); }), HasSubstr("too few coherent samples"));

  const Tomography kept = estimateVelocity({noise, stack, {}, SmallEarth::shared().model});
  EXPECT_EQ(kept.model().layers, SmallEarth::shared().model.layers);
  EXPECT_THAT(kept.notes, testing::Contains(HasSubstr("too few clear events")));
}

TEST(Tomography, ACheckerboardComesBackWhereRaysCrossAndNotElsewhere) {
  TomographyInput input = smallInput();
  input.start = unaided().model();
  const Checkerboard test = checkerboardTest(input, {}, 600);
  const Section rays = mapOnGrid(unaided().coverage, test.pattern.stations(), test.pattern.vertical());
  const auto shareWhere = [&](Interval counts) {
    double recovered = 0, all = 0;
    for (size_t i = 0; i < rays.values().size(); ++i) {
      if (!counts.contains(rays.values()[i])) continue;
      recovered += test.recovered.values()[i] * test.pattern.values()[i];
      all += test.pattern.values()[i] * test.pattern.values()[i];
    }
    return recovered / all;
  };
  EXPECT_NEAR(shareWhere({20, 1e9}), 1, 0.35);
  EXPECT_LT(shareWhere({0, 0.01}), 0.3);
}

TEST(Tomography, SurvivesBeingStored) {
  const Tomography read = parseTomography(tomographyText(unaided()), "t.json");
  EXPECT_EQ(read.model(), unaided().model());
  EXPECT_THAT(read.sigmaZ.values(), testing::ElementsAreArray(unaided().sigmaZ.values()));
  EXPECT_EQ(read.picks.size(), unaided().picks.size());
}

TEST(Steering, TextMayLeaveListsOutButNotMisspellThem) {
  EXPECT_EQ(parseSteering(R"({"sharp_horizons": ["Top salt"]})", "s.json"), Steering{.sharpHorizons = {"Top salt"}});
  EXPECT_THAT(test::errorOf([] { return parseSteering(R"({"bound": []})", "s.json"); }), HasSubstr("no key \"bound\""));
  const Steering backwards{.bounds = {{{{0, 0}, {1, 0}, {1, 1}}, {3000, 2000}}}};
  EXPECT_THAT(test::errorOf([&] { return parseSteering(steeringText(backwards), "s.json"); }),
              HasSubstr("lower one first"));
}

TEST(NipPicks, APegLegIsSwitchedOffButAPrimaryAtItsTimeIsNot) {
  const auto pickOf = [](double t0, double velocity) { return Pick{0, t0, 0, 2 * 1500 / (t0 * velocity * velocity)}; };
  const double pegLeg = std::sqrt((2000 * 2000 * 1.0 + 1500 * 1500 * 0.4) / 1.4);
  for (const double velocity : {pegLeg, 2200.0}) {
    std::vector picks{pickOf(0.4, 1500), pickOf(1, 2000), pickOf(1.4, velocity)};
    tomography::rejectWaterMultiples(picks, std::vector{picks[0]}, 1500, 0.04);
    EXPECT_TRUE(picks[1].enabled);
    EXPECT_EQ(picks[2].enabled, velocity != pegLeg);
  }
}

}  // namespace
}  // namespace nipwave
