#include <gmock/gmock.h>

#include "nipwave/model/comparison.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "tests/support/models.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using testing::HasSubstr;

TEST(Interface, ReproducesAParabolaFromUnevenSamples) {
  const auto parabola = [](double x) { return 500 + 0.1 * x + 2e-4 * x * x; };
  const std::vector<double> x{0, 30, 200, 210, 700, 1000};
  std::vector<double> z(x.size());
  std::ranges::transform(x, z.begin(), parabola);
  const Interface interface(x, z);
  for (const double at : {0.0, 15.0, 205.0, 450.0, 1000.0}) {
    EXPECT_NEAR(interface.depthAt(at), parabola(at), 1e-9);
    EXPECT_NEAR(interface.shapeAt(at).slope, 0.1 + 4e-4 * at, 1e-11);
    EXPECT_NEAR(interface.shapeAt(at).bend, 4e-4, 1e-12);
  }
}

TEST(Interface, LevelsOutPastItsEndsWithoutAKink) {
  const Interface ramp({0, 1000}, {500, 700});
  EXPECT_NEAR(ramp.shapeAt(1000.01).slope, 0.2, 1e-6);
  EXPECT_NEAR(ramp.depthAt(1e6), 720, 1e-6);
  EXPECT_NEAR(ramp.depthAt(-1e6), 480, 1e-6);
}

TEST(Interface, IsNotReachedInItsGaps) {
  const Interface base({0, 1000}, {500, 500}, {}, {{200, 400}});
  EXPECT_TRUE(base.reached(100));
  EXPECT_FALSE(base.reached(300));
  EXPECT_FALSE(base.reached(1001));
}

TEST(LayeredModel, TheLastLawContinuesBelowItsBase) {
  const LayeredModel model{{{{1500}, test::flatAt(500)}, {{1800, 0.1, 0.5}, test::flatAt(900)}}};
  EXPECT_EQ(model.velocityAt(100, 499), 1500);
  EXPECT_EQ(model.velocityAt(100, 2000), 2810);
}

TEST(LayeredModel, ALawThatFallsToZeroInTheWindowIsRefused) {
  const LayeredModel model{{{{2000, 0, -1}, test::flatAt(500)}}};
  EXPECT_NO_THROW(requirePositiveVelocity(model, {0, 1000}, 1900));
  EXPECT_THAT(test::errorOf([&] { requirePositiveVelocity(model, {0, 1000}, 2100); }), HasSubstr("above zero"));
}

TEST(VerticalProfile, MatchesSumsOverThinSlices) {
  const LayeredModel model{{{{1500}, test::flatAt(500)}, {{1600, 0.05, 0.7}, test::flatAt(900)}}};
  const VerticalProfile profile(model, 2000);
  double time = 0;
  double moment = 0;
  for (int metre = 0; metre < 1400; ++metre) {
    const double velocity = model.velocityAt(2000, metre + 0.5);
    time += 2 / velocity;
    moment += 2 * velocity;
  }
  EXPECT_NEAR(profile.twoWayTime(1400), time, 1e-7);
  EXPECT_NEAR(profile.depthAt(time), 1400, 1e-3);
  EXPECT_NEAR(profile.rmsVelocity(1400), std::sqrt(moment / time), 1e-3);
  EXPECT_NEAR(profile.averageVelocity(1400), 2800 / time, 1e-3);
}

TEST(VelocityGrid, InTimeChangesLayerAtTheVerticalTwoWayTime) {
  const LayeredModel model{{{{1500}, test::flatAt(600)}, {{2500}, test::flatAt(900)}}};
  const Section grid = velocityGrid(model, Sampling(2, 100), Sampling(3, 0.02, 0.77), Domain::Time);
  EXPECT_THAT(std::vector(grid.trace(1).begin(), grid.trace(1).end()), testing::ElementsAre(1500, 1500, 2500));
}

TEST(Comparison, GivesPercentOfTheReference) {
  const LayeredModel reference{{{{2000}, test::flatAt(1000)}}};
  LayeredModel model{{{{2100}, test::flatAt(980)}}};
  EXPECT_NEAR(velocityDifference(model, reference, {2, 100}, {2, 100})(1, 1), 5, 1e-5);
  EXPECT_NEAR(layerDifferences(model, reference)[0].depth, 2, 1e-9);
  EXPECT_NEAR(layerDifferences(model, reference)[0].velocity, 5, 1e-9);
  model.unit = LengthUnit::Foot;
  EXPECT_THAT(test::errorOf([&] { return layerDifferences(model, reference); }), HasSubstr("ft"));
}

}  // namespace
}  // namespace nipwave
