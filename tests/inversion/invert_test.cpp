#include "nipwave/inversion/coverage.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "tests/inversion/cases.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using testing::Contains;
using testing::HasSubstr;

TEST(LayerStripping, FlatLayersGiveDixVelocities) {
  const Inversion found =
      invert({flatEvent("deep", 1.8, 2100), flatEvent("top", 0.8, 1500), flatEvent("mid", 1.2, 1700)},
             {.v0 = 1500, .method = InversionMethod::Stripping});
  const double second = std::sqrt((1700.0 * 1700 * 1.2 - 1500.0 * 1500 * 0.8) / 0.4);
  const double third = std::sqrt((2100.0 * 2100 * 1.8 - 1700.0 * 1700 * 1.2) / 0.6);
  ASSERT_EQ(found.model.layerCount(), 3);
  EXPECT_NEAR(found.model.layers[1].law.v0, second, 0.1);
  EXPECT_NEAR(found.model.layers[2].law.v0, third, 0.1);
  EXPECT_NEAR(found.model.layers[2].base.depthAt(1000), 600 + 0.2 * second + 0.3 * third, 0.1);
  EXPECT_EQ(found.model.layers[2].name, "deep");
  EXPECT_EQ(found.layers[2].horizon, 0);
}

TEST(LayerStripping, APlaneUnderAKnownLayerNeedsOnlyItsTimes) {
  const double dip = radians(20);
  Horizon plane{"plane"};
  for (int i = 0; i < 40; ++i)
    plane.picks.push_back({25.0 * i, 2 * (800 + 25 * i * std::tan(dip)) * std::cos(dip) / 2000});
  const Inversion found = invert({plane}, {.v0 = 2000});
  EXPECT_NEAR(found.model.layers[0].base.depthAt(300), 800 + 300 * std::tan(dip), 0.01);
  EXPECT_NEAR(found.model.layers[0].base.range().low, -800 * std::cos(dip) * std::sin(dip), 0.1);
}

TEST(LayerStripping, PicksFromSlopingGroundGiveTheTrueVelocitiesAndDepths) {
  // The ground falls from 30 m above the datum to 90 m below it, over flat interfaces at 500 m and 1100 m.
  Horizon top{"top"};
  Horizon deep{"deep"};
  for (int i = 0; i <= 60; ++i) {
    const double z = -30 + 2 * i;
    top.picks.push_back({.x = 50.0 * i, .t0 = 2 * (500 - z) / 2000, .beta = 0, .kNip = 1 / (500 - z), .z = z});
    deep.picks.push_back(
        {.x = 50.0 * i, .t0 = top.picks.back().t0 + 0.4, .beta = 0, .kNip = 1 / (500 - z + 600 * 1.5), .z = z});
  }
  const Inversion found = invert({top, deep}, {.v0 = 2000});
  EXPECT_NEAR(found.model.velocityAt(1500, 800), 3000, 0.5);
  for (const double x : {200, 2800}) {
    EXPECT_NEAR(found.model.layers[0].base.depthAt(x), 500, 0.1);
    EXPECT_NEAR(found.model.layers[1].base.depthAt(x), 1100, 0.2);
  }
  // Vertical times count from the ground, and so do the picks that the model predicts.
  EXPECT_NEAR(VerticalProfile(found.velocityModel(), 2000).twoWayTime(500), 2 * (500 - 50) / 2000.0, 1e-4);
  for (const Pick& pick : predictedPicks(found.model, 0, 2000, found.ground)) {
    const double height = 500 - (-30 + pick.x / 25);
    EXPECT_NEAR(pick.t0, 2 * height / 2000, 1e-3);
    EXPECT_NEAR(pick.kNip * height, 1, 2e-3);
  }
}

TEST(Prediction, ARayFromADippingPlaneEndsOnTheGround) {
  const double dip = radians(20);
  const LayeredModel model{{{{2000}, Interface({0, 1000}, {800, 800 + 1000 * std::tan(dip)})}}};
  const Pick pick = predictedPicks(model, 0, 2000, Interface({-1000, 3000}, {100, 100})).at(0);
  EXPECT_NEAR(pick.x, 700 * std::tan(dip), 1e-3);
  EXPECT_NEAR(pick.t0, 2 * 700 / std::cos(dip) / 2000, 1e-6);
  EXPECT_NEAR(1 / pick.kNip, 700 / std::cos(dip), 1e-3);
}

TEST(Inversion, ExactPicksGiveTheModelByEitherMethod) {
  ASSERT_GT(bowTiePicks()[1].picks.size(), midpoints.count());
  for (const auto method : {InversionMethod::Stripping, InversionMethod::Joint}) {
    expectClose(invert(bowTiePicks(), {.v0 = 1600, .method = method}), test::bowTieModel(), 0.03, 0.03);
    expectClose(invert(lateralPicks(), {.v0 = 1500, .method = method}), test::lateralModel(), 0.03, 0.03);
  }
}

TEST(Inversion, AGradientInTheFirstLayerIsHonouredOrFound) {
  LayeredModel truth = test::lateralModel();
  truth.layers[0].law.gradientZ = 0.6;
  const auto picks = test::exactPicks(truth, midpoints);
  expectClose(invert(picks, {.v0 = 1500, .gradient0 = 0.6}), truth, 0.03, 0.03);
  expectClose(invert(picks, {.v0 = 1500, .solveFirst = true}), truth, 0.05, 0.05);
}

TEST(Inversion, WorksInFeetFarFromTheOrigin) {
  constexpr double feet = 1 / 0.3048;
  constexpr double shift = 2e6;
  auto picks = lateralPicks();
  for (Horizon& horizon : picks) {
    for (Pick& pick : horizon.picks) pick = {shift + feet * pick.x, pick.t0, pick.beta, pick.kNip / feet};
  }
  const Inversion found = invert(picks, {.v0 = 1500 * feet, .unit = LengthUnit::Foot});
  ASSERT_EQ(found.model.layerCount(), 3);
  EXPECT_EQ(found.model.unit, LengthUnit::Foot);
  EXPECT_NEAR(found.model.velocityAt(shift + 3000 * feet, 1800 * feet) / feet, 2400 - 120 + 720, 1);
}

TEST(Inversion, AutoTakesTheSimplestLawThatThePicksSupport) {
  LayeredModel truth = test::lateralModel();
  truth.layers[1].law = {1600, 0, 0.8};
  const Inversion mixed = invert(test::withPickNoise(test::exactPicks(truth, midpoints), 1, 1), {.v0 = 1500});
  EXPECT_EQ(mixed.layers[1].law, LawKind::Vertical);
  EXPECT_EQ(mixed.layers[2].law, LawKind::Full);
  for (const LayerFit& layer : invert(test::withPickNoise(bowTiePicks(), 1, 1), {.v0 = 1600}).layers) {
    EXPECT_EQ(layer.law, LawKind::Constant);
  }
}

TEST(Inversion, CoefficientsCanBeFixedOrBounded) {
  for (const auto method : {InversionMethod::Stripping, InversionMethod::Joint}) {
    const Inversion found = invert(
        lateralPicks(),
        {.v0 = 1500, .velocity = LawKind::Full, .method = method, .layers = "B: v0=1550; 3: gradient_z=0.45:0.9"});
    EXPECT_EQ(found.model.layers[1].law.v0, 1550);
    EXPECT_EQ(found.model.layers[1].sigma->v0, 0);
    EXPECT_NEAR(found.model.layers[1].law.gradientZ, 0.6, 0.01);
    EXPECT_NEAR(found.model.layers[2].law.gradientZ, 0.45, 1e-6);
    EXPECT_THAT(found.layers[2].notes, Contains(HasSubstr("gradient_z has stopped at its bound")));
    expectClose(found, test::lateralModel(), 0.5, 0.5);
  }
}

TEST(Inversion, LayerRulesReadBackAndNameTheirFaults) {
  const std::vector<LayerRule> rules{{"Top: sand", LawKind::Vertical, {{{}, {}, Interval{0.2, 0.8}}}},
                                     {"3", {}, {Interval{2500, 2500}}}};
  EXPECT_EQ(parseLayerRules(layerRulesText(rules)), rules);
  const auto errorFor = [](const char* text) {
    return test::errorOf([&] { return invert(bowTiePicks(), {.v0 = 1600, .layers = text}); });
  };
  EXPECT_THAT(errorFor("B v0=3"), HasSubstr("Write NAME:"));
  EXPECT_THAT(errorFor("B: speed=3"), HasSubstr("no key 'speed'"));
  EXPECT_THAT(errorFor("B: v0=3:2"), HasSubstr("'3:2'"));
  EXPECT_THAT(errorFor("D: v0=3"), HasSubstr("no layer 'D'"));
}

TEST(Inversion, ALongSmoothnessFlattensTheSyncline) {
  const auto picks = test::withPickNoise(bowTiePicks(), 1, 2);
  const double trough = test::bowTieModel().layers[1].base.depthAt(4000);
  EXPECT_NEAR(invert(picks, {.v0 = 1600}).model.layers[1].base.depthAt(4000), trough, 3);
  EXPECT_LT(invert(picks, {.v0 = 1600, .smoothness = 6000}).model.layers[1].base.depthAt(4000), trough - 20);
}

double rootMeanSquare(const std::vector<double>& values) {
  return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) / std::ssize(values));
}

TEST(Inversion, SparsePicksStillGiveTheFolds) {
  const LayeredModel truth{{{{1500}, test::sampled([](double x) { return 600 + 60 * std::sin(x / 400); }), "A"},
                            {{2100}, test::sampled([](double x) { return 1300 + 90 * std::sin(x / 290); }), "B"},
                            {{2700}, test::flatAt(2100), "C"}}};
  const auto picks = test::withPickNoise(test::exactPicks(truth, {31, 200}), 0.5, 1);
  expectClose(invert(picks, {.v0 = 1500, .velocity = LawKind::Constant}), truth, 1, 1.5);
}

TEST(Inversion, CoverageCountsEachRayOnceInEachCell) {
  const Inversion found = invert({flatEvent("top", 0.8, 1500), flatEvent("mid", 1.2, 1700)}, {.v0 = 1500});
  const Section counts = rayCoverage(found, {8, 250}, {8, 200});
  EXPECT_EQ(counts(3, 1), 10);
  EXPECT_EQ(counts(3, 4), 5);
  EXPECT_EQ(counts(3, 7), 0);
}

TEST(Inversion, KNipFromAShortSpreadCountsForLittle) {
  Horizon horizon = flatEvent("top", 0.8, 1900);
  for (Pick& pick : horizon.picks) {
    const bool nearAnEnd = pick.x < 500 || pick.x > 1500;
    pick.spread = nearAnEnd ? 300 : 1000;
    pick.kNip *= nearAnEnd ? 0.9 : 1;
  }
  EXPECT_NEAR(invert({horizon}, {.v0 = 1500, .solveFirst = true}).layers[0].velocity, 1900, 5);
}

TEST(Inversion, InterfacesThatPinchOutDoNotCross) {
  Horizon wedge = flatEvent("wedge", 1, 1500);
  for (Pick& pick : wedge.picks) {
    const double thickness = std::max(1.5e-4 * (1800 - pick.x), 0.0) + (pick.x < 1950 ? 1e-4 : -1e-3);
    pick = {pick.x, 0.8 + thickness};
  }
  const Inversion found =
      invert({flatEvent("top", 0.8, 1500), wedge}, {.v0 = 1500, .layers = "2: law=constant, v0=2000"});
  ASSERT_EQ(found.model.layerCount(), 2) << found.failure;
  for (const double z : found.model.layers[1].base.z()) EXPECT_GE(z, 600 - 1e-3);
}

TEST(Inversion, ShowsLayersAsTheyAreSolvedAndCanBeCancelled) {
  std::vector<int> counts;
  const auto onLayer = [&counts](const LayeredModel& soFar) { counts.push_back(soFar.layerCount()); };
  test::Recorder recorder(0.4);
  EXPECT_THROW(std::ignore = invert(bowTiePicks(), {.v0 = 1600}, recorder.progress(), onLayer), Cancelled);
  EXPECT_THAT(counts, testing::ElementsAre(1, 2, 3));
}

TEST(SpreadCorrection, RemovesTheBiasOfAHyperbolaFittedToTwoFlatLayers) {
  // The exact moveout in terms of the ray parameter, and the straight line through t^2 against offset^2.
  constexpr double spread = 1800;
  constexpr int offsets = 24;
  const auto ray = [](double p) {
    Point offsetAndTime;
    for (const double velocity : {1500.0, 3000.0}) {
      offsetAndTime =
          offsetAndTime + 1000 / std::sqrt(1 - std::pow(p * velocity, 2)) * Point{p * velocity, 1 / velocity};
    }
    return offsetAndTime;
  };
  std::vector<Point> squares;
  Point mean;
  for (int i = 0; i < offsets; ++i) {
    Interval p{0, 1 / 3000.0};
    for (int step = 0; step < 50; ++step)
      (ray(p.centre()).x < spread * (i + 0.5) / offsets ? p.low : p.high) = p.centre();
    squares.push_back({std::pow(ray(p.low).x, 2), std::pow(ray(p.low).z, 2)});
    mean = mean + (1.0 / offsets) * squares.back();
  }
  Point moments;
  for (const Point square : squares) moments = moments + (square.x - mean.x) * (square - mean);
  const double slope = moments.z / moments.x;
  Horizon deep = flatEvent("deep", std::sqrt(mean.z - slope * mean.x), 1 / std::sqrt(slope));
  for (Pick& pick : deep.picks) pick.spread = spread;

  const std::vector horizons{flatEvent("top", 1000 / 1500.0, 1500), deep};
  EXPECT_GT(invert(horizons, {.v0 = 1500, .spread = 0}).layers[1].velocity, 1.04 * 3000);
  EXPECT_NEAR(invert(horizons, {.v0 = 1500}).layers[1].velocity, 3000, 20);
}

TEST(Inversion, PicksWithNoCurvatureAreRefusedForThatAndNotForTheirV0) {
  const Horizon flat{"flat", {{0, 1}, {25, 1}, {50, 1}, {75, 1}, {100, 1}}};
  EXPECT_THAT(test::errorOf([&] { return invert({flat}, {}); }), testing::HasSubstr("no K_NIP"));
}

}  // namespace
}  // namespace nipwave
