#include <gmock/gmock.h>

#include "nipwave/horizons/profile.hpp"
#include "nipwave/horizons/typed_layers.hpp"
#include "nipwave/migration/depth/vertical_conversion.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "tests/horizons/sections.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

/// A plane z = 500 + x tan(20 degrees) under 2000 m/s, as a stack and as its images.
class DippingPlane : public testing::Test {
 protected:
  static constexpr double dip = radians(20);
  static double depthAt(double x) { return 500 + x * std::tan(dip); }
  static double stackTime(double x) { return depthAt(x) * std::cos(dip) / 1000; }

  DippingPlane() {
    stack.event(stackTime).attributes(stackTime);
    tracker = std::make_shared<Tracker>(stack.line);
    migrated.event([](double x) { return depthAt(x) / 1000; });
  }

  /// The foot of the normal from x = 2000 lies at x = 2000 - 1000 t0 sin(dip).
  void expectBothWays(const PickSpace& space, double depthPerUnit) const {
    const Pick pick = tracker->pickAt(2000, stackTime(2000));
    const Point place = space.placeOf(pick);
    EXPECT_NEAR(place.x, 2000 - 1000 * stackTime(2000) * std::sin(dip), 2);
    EXPECT_NEAR(place.z * depthPerUnit, depthAt(place.x), 1);
    const Pick back = space.onStack(place).value();
    EXPECT_NEAR(back.x, 2000, 25);
    EXPECT_NEAR(back.t0, stackTime(back.x), 0.002);
  }

  Canvas stack{161, 600};
  Canvas migrated{161, 600};
  SharedTracker tracker;
  std::shared_ptr<const VelocityModel> model =
      std::make_shared<VelocityModel>(LayeredModel{{{{2000}, Interface({0, 4000}, {2500, 2500})}}});
};

TEST_F(DippingPlane, PicksMigrateOntoTheTimeImageAndBack) {
  auto velocity = std::make_shared<Section>(migrated.line.stack);
  std::ranges::fill(velocity->values(), 2000.0F);
  expectBothWays(*timeImageSpace(tracker, std::make_shared<Section>(migrated.line.stack), velocity), 1000);
}

TEST_F(DippingPlane, PicksMigrateOntoTheDepthImageAndBack) {
  const auto image = std::make_shared<Section>(convertedToDepth(migrated.line.stack, *model, Sampling(480, 5)));
  EXPECT_NEAR(image->vertical().at(std::ranges::max_element(image->trace(80)) - image->trace(80).begin()),
              depthAt(2000), 3);
  const auto space = depthImageSpace(tracker, model, image);
  expectBothWays(*space, 1);
  EXPECT_FALSE(space->onStack({3900, depthAt(3900)})) << "its ray comes up beyond the end of the line";
  EXPECT_NEAR(space->placeOfFaultPoint({1000, 0.8}).z, 800, 1e-6);
}

TEST_F(DippingPlane, FlatteningLevelsIt) {
  const Horizon horizon = tracker->tracked({}, 2000, stackTime(2000));
  const std::vector<double> shifts = flatteningShifts(stack.line.stack, horizon);
  const Section level = flattened(stack.line.stack, shifts);
  for (const int trace : {0, 80, 160}) {
    EXPECT_NEAR(level.vertical().at(std::ranges::max_element(level.trace(trace)) - level.trace(trace).begin()),
                stackTime(2000), 0.004);
    EXPECT_NEAR(flattenedSpace(tracker, shifts)->placeOf(horizon.picks[trace]).z, stackTime(2000), 0.001);
  }
}

std::vector<Horizon> twoFlatHorizons() {
  return {{"base", {{0, 1}, {2000, 1}, {4000, 1}}}, {"top", {{0, 0.4}, {2000, 0.4}, {4000, 0.4}}}};
}

TEST(TypedLayers, GiveTheDepthsOfTheirVerticalTimes) {
  const LayeredModel model = typedLayers(twoFlatHorizons(), {"1500, 1800+0.5, 4000"}, LengthUnit::Metre);
  EXPECT_NEAR(model.layers.at(0).base.depthAt(1000), 300, 1e-6);
  // v = 1800 + z / 2 grows by exp(0.5 t) in a one-way time t.
  EXPECT_NEAR(model.layers.at(1).base.depthAt(1000), 2 * (1950 * std::exp(0.5 * 0.3) - 1800), 1e-6);
  EXPECT_EQ(model.velocityAt(1000, 1000), 4000);
  EXPECT_EQ(typedLayers(twoFlatHorizons(), {"1500; 1800+0,5; 4000"}, LengthUnit::Metre), model);
  EXPECT_THAT(errorOf([] { return typedLayers(twoFlatHorizons(), {"1500"}, {}); }),
              testing::HasSubstr("2 horizons and 1 velocities"));
  EXPECT_THAT(errorOf([] { return typedLayers(twoFlatHorizons(), {"1.5, 2"}, {}); }),
              testing::HasSubstr("'1.5' is not a velocity"));
}

TEST(Profiles, HoldAmplitudeDepthAndTheThicknessBelow) {
  Canvas canvas;
  canvas.event(plane(0.4), -2);
  const auto model = std::make_shared<VelocityModel>(typedLayers(twoFlatHorizons(), {"1500 3000"}, LengthUnit::Metre));
  const auto profiles =
      horizonProfiles(twoFlatHorizons(), canvas.line.stack, depthImageSpace(nullptr, model, nullptr).get());
  const ProfilePoint& top = profiles.at(1).at(1);
  EXPECT_NEAR(top.amplitude, -2, 1e-3);
  EXPECT_NEAR(top.migrated.z, 300, 1e-6);
  EXPECT_NEAR(top.timeThickness, 0.6, 1e-9);
  EXPECT_NEAR(top.thickness, 900, 1e-6);
  EXPECT_TRUE(std::isnan(profiles.at(0).at(1).thickness));
}

}  // namespace
}  // namespace nipwave::test
