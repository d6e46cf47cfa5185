#include <gmock/gmock.h>

#include "nipwave/model/structure.hpp"
#include "nipwave/tomography/boundaries.hpp"
#include "nipwave/tomography/observations.hpp"
#include "nipwave/tomography/prior.hpp"
#include "tests/support/models.hpp"

namespace nipwave::tomography {
namespace {

VelocityModel uniformGrid(std::vector<Layer> layers) {
  layers.push_back({{2000}, test::flatAt(1500)});
  return onNodes(LayeredModel{std::move(layers)}, Sampling(41, 100), Sampling(31, 50));
}

/// Under 2000 m/s: flat at 600 m up to x = 1970, and `drop` deeper from x = 2030.
Horizon steppedHorizon(double drop) {
  Horizon horizon{"Step"};
  for (int x = 0; x <= 4000; x += 10) {
    if (x <= 1970 || x >= 2030) horizon.picks.push_back({1.0 * x, (x < 2000 ? 600 : 600 + drop) / 1000, 0});
  }
  return horizon;
}

double costOf(const VelocityModel& model, const Prior& prior) {
  double sum = 0;
  for (const EquationGroup& group : prior.equations(model)) {
    for (const Equation& equation : group.equations) sum += std::pow(equation.value / equation.deviation, 2);
  }
  return sum;
}

TEST(Boundaries, KeepTheirFaultsWhenTheyMoveWithTheVelocity) {
  const Interface faulted({0, 1970, 2030, 4000}, {600, 600, 700, 700}, {}, {}, {{1970, 2030}});
  VelocityModel model = uniformGrid({{{2000}, faulted, "Step"}});
  for (float& value : model.grid->values) value *= 1.1F;
  moveBoundaries(model, std::vector{steppedHorizon(100)}, {}, 2000);
  const Interface& base = model.layers[0].base;
  ASSERT_EQ(base.breaks().size(), 1);
  EXPECT_NEAR(base.breaks()[0].centre(), 2000, 10);
  EXPECT_NEAR(base.depthAt(1950), 660, 1);
  EXPECT_NEAR(base.depthAt(2050), 770, 1);
}

TEST(Boundaries, BreakAtADrawnFaultThatIsTooSmallToBeFound) {
  const std::vector<Fault> drawn{{"F1", {{1900, 0.4}, {2100, 0.8}}}};
  for (const bool given : {false, true}) {
    VelocityModel model = uniformGrid({});
    ASSERT_TRUE(addBoundary(model, steppedHorizon(8), given ? drawn : std::vector<Fault>(), 2000));
    const Interface& base = model.layers[0].base;
    ASSERT_EQ(base.breaks().size(), given ? 1 : 0);
    for (const Interval fault : base.breaks()) EXPECT_NEAR(throwAt(base, fault), 8, 0.5);
  }
}

TEST(Prior, AJumpOfVelocityCostsLittleAtAFaultAndAsMuchAsEverBesideIt) {
  VelocityModel model = uniformGrid({});
  for (int node = 0; node < model.grid->nodeCount(); ++node)
    model.grid->values[node] = model.grid->position(node).x > 2050 ? 1.05F : 1;
  const auto cost = [&](std::vector<Fault> faults) {
    return costOf(model, {.cell = {100, 50}, .faults = std::move(faults)});
  };
  EXPECT_LT(cost({{"At it", {{2050, -0.1}, {2050, 2}}}}), cost({}) / 10);
  EXPECT_NEAR(cost({{"Beside it", {{1050, -0.1}, {1050, 2}}}}), cost({}), 1e-6 * cost({}));
}

TEST(Prior, AStepInDepthCostsLittleAtAStrongReflectorAndAsMuchAsEverAwayFromIt) {
  VelocityModel model = uniformGrid({});
  for (int node = 0; node < model.grid->nodeCount(); ++node)
    model.grid->values[node] = model.grid->position(node).z > 725 ? 1.2F : 1;
  // Flat thin beds of one strength, and at one depth a reflector that is five times as strong.
  const auto cost = [&](double reflector) {
    Section image(Sampling(81, 50), Sampling(301, 5), LengthUnit::Metre, Domain::Depth);
    for (int sample = 0; sample < image.sampleCount(); ++sample) {
      const double z = image.vertical().at(sample), strength = 1 + 4 * std::exp(-std::pow((z - reflector) / 20, 2));
      for (int trace = 0; trace < image.traceCount(); ++trace)
        image(trace, sample) = static_cast<float>(strength * std::cos(z / 5));
    }
    return costOf(model, {.cell = {100, 50}, .dips = ImageDips(image, {100, 50})});
  };
  const double withoutImage = costOf(model, {.cell = {100, 50}});
  EXPECT_LT(cost(725), withoutImage / 10);
  EXPECT_NEAR(cost(1100), withoutImage, 0.01 * withoutImage);
}

TEST(Lasso, TakesTheGathersPicksByWhereTheyLieOnTheStack) {
  // The normal ray of a facet that dips by 30 degrees emerges 1000 tan(30) = 577 m aside, after 1.155 s.
  const VelocityModel model = uniformGrid({});
  const auto survives = [&](Point centre) {
    std::vector<MoveoutPick> picks{{.x = 2000, .z = 1000, .slope = std::tan(radians(30))}};
    const Polygon outline{centre + Point{-50, -0.02}, centre + Point{50, -0.02}, centre + Point{0, 0.02}};
    excludePicks(picks, std::vector<Polygon>{outline}, ReflectionTracer(model));
    return !picks.empty();
  };
  EXPECT_FALSE(survives({2577, 1.155}));
  EXPECT_TRUE(survives({2000, 1}));
}

}  // namespace
}  // namespace nipwave::tomography
