#include <gmock/gmock.h>

#include "nipwave/inversion/invert.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/model/rays.hpp"
#include "nipwave/model/structure.hpp"
#include "tests/support/model_picks.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

/// Flat blocks under 2000 m/s, thrown down to the right at x = 1500, and a flat reflector at 1500 m under 3000 m/s.
/// No pick lies within 60 m of the fault.
std::vector<Horizon> faultedPicks(double drop) {
  std::vector<Horizon> horizons{{"faulted"}, {"deep"}};
  for (int i = 0; i <= 120; ++i) {
    const double x = 25.0 * i;
    const double z = x < 1500 ? 600 : 600 + drop;
    if (std::abs(x - 1500) < 60) continue;
    horizons[0].picks.push_back({x, z / 1000, 0, 1 / z});
    horizons[1].picks.push_back({x, z / 1000 + (1500 - z) / 1500, 0, 1 / (z + 1.5 * (1500 - z))});
  }
  return horizons;
}

TEST(Faults, AJumpInThePicksBreaksTheInterfaceAndLeavesTheOneBelowFlat) {
  const Inversion found = invert(test::withPickNoise(faultedPicks(120), 0.5, 1), {.v0 = 2000});
  ASSERT_EQ(found.model.layerCount(), 2) << found.failure;
  const Interface& base = found.model.layers[0].base;
  ASSERT_EQ(base.breaks().size(), 1U);
  EXPECT_NEAR(base.breaks()[0].centre(), 1500, 10);
  EXPECT_NEAR(throwAt(base, base.breaks()[0]), 120, 2);
  EXPECT_NEAR(base.depthAt(1440), 600, 1.5);
  EXPECT_NEAR(base.depthAt(1560), 720, 1.5);
  EXPECT_THAT(found.layers[0].notes, Contains(HasSubstr("to the right")));
  EXPECT_THAT(found.model.layers[1].base.breaks(), IsEmpty());
  for (const double x : {1000, 1400, 1600, 2000}) EXPECT_NEAR(found.model.layers[1].base.depthAt(x), 1500, 6);
  EXPECT_EQ(parseVelocityModel(modelText(found.model), "model.json").layers[0].base, base);
}

TEST(Faults, ASmallOneBreaksTheInterfaceOnlyIfItIsDrawn) {
  InversionOptions options{.v0 = 2000};
  EXPECT_THAT(invert(faultedPicks(8), options).model.layers[0].base.breaks(), IsEmpty());
  options.faults = {{"F1", {{1400, 0.4}, {1600, 0.8}}}};
  const Interface base = invert(faultedPicks(8), options).model.layers[0].base;
  ASSERT_EQ(base.breaks().size(), 1U);
  EXPECT_NEAR(throwAt(base, base.breaks()[0]), 8, 0.1);
  EXPECT_THAT(invert(faultedPicks(120), {.v0 = 2000, .findFaults = false}).model.layers[0].base.breaks(), IsEmpty());
}

TEST(Faults, RaysMeetTheFaultPlaneAndDoNotJumpOverItsCorner) {
  const Interface faulted({0, 500, 1000, 1060, 1500, 2000}, {500, 500, 500, 620, 620, 620}, {}, {}, {{1000, 1060}});
  EXPECT_EQ(faulted.depthAt(900), 500);
  EXPECT_EQ(faulted.depthAt(1030), 560);
  // At 45 degrees towards -x, the ray x + z = 1600 meets the plane z = 500 + 2 (x - 1000) at x = 3100 / 3.
  const auto met = propagateTo(pointSource({1600, 0}, radians(-45), {2000}), {2000}, faulted, Heading::Down);
  ASSERT_TRUE(met);
  EXPECT_NEAR(met->position.x, 3100.0 / 3, 1e-5);
  EXPECT_THAT(test::errorOf([] { return Interface({0, 1, 2}, {5, 5, 5}, {}, {}, {{0.5, 1}}); }),
              HasSubstr("break from 0.5"));
}

TEST(PinchOuts, ALayerEndsAgainstTheOneAboveAndRaysPassBeyondIt) {
  // One velocity throughout. The wedge's base, z = 400 + 0.1 x, meets the flat top at x = 1000, and is picked from
  // 1400.
  std::vector<Horizon> horizons{{"top"}, {"wedge"}, {"deep"}};
  const double dip = std::atan(0.1);
  for (int i = 0; i <= 160; ++i) {
    const double x = 25.0 * i;
    const double distance = (400 + 0.1 * x) * std::cos(dip);
    horizons[0].picks.push_back({x, 0.5, 0, 1 / 500.0});
    if (x >= 1400) horizons[1].picks.push_back({x, distance / 1000, degrees(dip), 1 / distance});
    horizons[2].picks.push_back({x, 1.3, 0, 1 / 1300.0});
  }
  const Inversion found = invert(horizons, {.v0 = 2000, .velocity = LawKind::Constant});
  ASSERT_EQ(found.model.layerCount(), 3) << found.failure;
  EXPECT_NEAR(found.model.layers[1].base.depthAt(1200), 520, 0.5);
  EXPECT_NEAR(found.model.layers[1].base.depthAt(300), 500, 0.5);
  EXPECT_FALSE(found.model.layers[1].base.reached(1200));
  EXPECT_THAT(found.layers[1].notes, Contains(HasSubstr("pinches out")));
  EXPECT_EQ(found.layers[2].droppedCount(), 0);
  EXPECT_NEAR(found.model.layers[2].base.depthAt(300), 1300, 0.5);
}

}  // namespace
}  // namespace nipwave
