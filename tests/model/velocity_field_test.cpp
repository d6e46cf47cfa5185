#include "nipwave/model/velocity_field.hpp"

#include <gmock/gmock.h>

#include "nipwave/model/velocity_grid.hpp"
#include "tests/support/models.hpp"

namespace nipwave {
namespace {

VelocityModel griddedLaw(const VelocityLaw& law) {
  VelocityModel model;
  NodeGrid& grid = model.grid.emplace(NodeGrid{{41, 200, -4000}, {36, 100, -200}});
  for (int node = 0; node < grid.nodeCount(); ++node) grid.values.push_back(law.at(grid.position(node)));
  return model;
}

TEST(VelocityField, RaysGiveTheClosedFormOfALinearLaw) {
  const VelocityLaw law{1700, 0.1, 0.5};
  const VelocityField field(griddedLaw(law), {-3500, 3500}, Sampling(151, 20));
  const double g = norm(law.gradient());
  for (const Point start : {Point{100, 35}, Point{100, 2905}}) {
    for (const double angle : {-20.0, 0.0, 15.0}) {
      DepthRay ray = field.launch(start, radians(angle));
      ASSERT_TRUE(field.traceTo(ray, 2940 - start.z));
      const double chord = g * norm(ray.position - start);
      EXPECT_NEAR(ray.time, std::acosh(1 + chord * chord / (2 * law.at(start) * law.at(ray.position))) / g, 2e-4);
    }
  }
}

TEST(VelocityField, ARayObeysSnellAtASharpBoundaryAndEndsBeyondTheCriticalAngle) {
  const LayeredModel model{{{{1500}, test::flatAt(400)}, {{3000}, test::flatAt(900)}}};
  const VelocityField field(model, {0, 3000}, Sampling(51, 20));
  DepthRay ray = field.launch({0, 0}, std::asin(0.25));
  ASSERT_TRUE(field.traceTo(ray, 1000));
  EXPECT_NEAR(ray.position.x, 400 * std::tan(std::asin(0.25)) + 600 * std::tan(radians(30)), 1e-2);
  ray = field.launch({0, 0}, radians(31));
  EXPECT_FALSE(field.traceTo(ray, 1000));
}

TEST(VerticalProfile, InLayersWithAGridCountsFromTheGround) {
  VelocityModel model = test::lateralModel();
  model.grid = griddedLaw({1}).grid;
  for (int node = 0; node < model.grid->nodeCount(); ++node) model.grid->values[node] += 0.1F * std::sin(0.7F * node);
  model.layersAboveGrid = 1;
  model.ground = test::flatAt(55);
  double time = 0;
  for (int slice = 550; slice < 35000; ++slice) time += 0.2 / model.velocityAt(2130, 0.1 * slice + 0.05);
  const VerticalProfile profile(model, 2130);
  EXPECT_NEAR(profile.twoWayTime(3500), time, 1e-4);
  EXPECT_NEAR(profile.depthAt(time), 3500, 0.2);
  EXPECT_EQ(profile.velocityAt(0), 1500);
}

}  // namespace
}  // namespace nipwave
