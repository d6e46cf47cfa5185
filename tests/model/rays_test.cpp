#include "nipwave/model/rays.hpp"

#include <gmock/gmock.h>

#include "tests/support/models.hpp"

namespace nipwave {
namespace {

using test::flatAt;

TEST(Rays, TraveltimeInAGradientIsThatOfTheCircularArc) {
  const VelocityLaw law{1500, 0.2, 0.9};
  const Point source{100, 50};
  for (const double time : {1e-4, 0.3, 0.4, 2.0}) {
    const Wavefront end = propagate(pointSource(source, 0.5, law), law, time);
    const double gradient = norm(law.gradient());
    const double chord = gradient * norm(end.position - source) / std::sqrt(law.at(source) * law.at(end.position));
    EXPECT_NEAR(2 * std::asinh(chord / 2) / gradient, time, 1e-12);
    EXPECT_NEAR(norm(end.direction), 1, 1e-12);
  }
}

TEST(Rays, RefractionObeysSnellAndStopsAtTheCriticalAngle) {
  const VelocityLaw slow{1500};
  const VelocityLaw fast{3000};
  EXPECT_NEAR(refract(pointSource({}, 0.3, slow), {}, slow, fast)->direction.x, 2 * std::sin(0.3), 1e-14);
  EXPECT_FALSE(refract(pointSource({}, radians(30.1), slow), {}, slow, fast));
}

TEST(Rays, ARayStopsAtTheFirstRidgeInItsWay) {
  const Interface ridge = test::sampled([](double x) { return 1000 - 800 * test::bump(x, 1000, 100); });
  const VelocityLaw law{2000};
  const auto hit = propagateTo(pointSource({}, radians(70), law), law, ridge, Heading::Down);
  ASSERT_TRUE(hit);
  EXPECT_LT(hit->position.x, 1000);
  EXPECT_NEAR(hit->position.z, ridge.depthAt(hit->position.x), 1e-5);
}

TEST(Rays, ADivingRayNeverReachesADeepInterface) {
  const VelocityLaw law{1500, 0, 1};
  EXPECT_FALSE(propagateTo(pointSource({}, radians(60), law), law, flatAt(1000), Heading::Down));
}

TEST(Rays, FlatLayersGiveTheNipWaveOfTheRmsVelocity) {
  const LayeredModel model{{{{1500}, flatAt(600)}, {{2500}, flatAt(1600)}}};
  const Emergence wave = emergence(*traceUp(model, nipWave(0, {1600}, {2500}), 1), {1500}, 1500);
  EXPECT_NEAR(wave.time, 0.8, 1e-9);
  EXPECT_NEAR(1 / wave.curvature, (1500 * 600 + 2500 * 1000) / 1500.0, 1e-5);
}

/// Curved interfaces, and both gradients in every layer.
LayeredModel everythingVaries() {
  LayeredModel model = test::lateralModel();
  model.layers[0].law = {1500, 0.02, 0.5};
  return model;
}

/// The curvature that the change of angle between two neighbouring rays implies.
double curvatureBetween(const Emergence& left, const Emergence& right) {
  return (std::sin(right.beta) - std::sin(left.beta)) / (right.x - left.x) /
         std::pow(std::cos((left.beta + right.beta) / 2), 2);
}

TEST(Rays, ReflectedWavefrontsAgreeWithNeighbouringRays) {
  const LayeredModel model = everythingVaries();
  const VelocityLaw& top = model.layers[0].law;
  const auto shoot = [&](double angle) { return *traceReflection(model, pointSource({2500, 0}, angle, top), 2); };
  for (const double angle : {-0.25, 0.0, 0.2}) {
    constexpr double step = 1e-4;
    const Wavefront ray = shoot(angle);
    const Emergence left = emergence(shoot(angle - step), top, 1500);
    const Emergence right = emergence(shoot(angle + step), top, 1500);
    EXPECT_NEAR(emergence(ray, top, 1500).curvature / curvatureBetween(left, right), 1, 1e-4);
    EXPECT_NEAR(ray.q / (std::abs(ray.direction.z) * (right.x - left.x) / (2 * step)), 1, 1e-4);
  }
}

TEST(Rays, TheNormalWaveAgreesWithNeighbouringNormalRays) {
  const LayeredModel model = everythingVaries();
  const Layer& layer = model.layers[2];
  const auto emerged = [&](double x) {
    return emergence(*traceUp(model, normalWave(x, layer.base.shapeAt(x), layer.law), 2), model.layers[0].law, 1500);
  };
  EXPECT_NEAR(emerged(3010).curvature / curvatureBetween(emerged(3009), emerged(3011)), 1, 1e-3);
}

TEST(Rays, ANipWaveSentBackFocusesWhereItStarted) {
  const LayeredModel model = everythingVaries();
  const Layer& layer = model.layers[2];
  const VelocityLaw& top = model.layers[0].law;
  const Emergence wave = emergence(*traceUp(model, nipWave(3500, layer.base.shapeAt(3500), layer.law), 2), top, 1500);
  const auto focus = traceDown(model, *reversed(wave, top, 1500), 2);
  EXPECT_NEAR(focus->position.x, 3500, 1e-4);
  EXPECT_NEAR(focus->time, wave.time, 1e-8);
  EXPECT_NEAR(focus->q, 0, 1e-7);
}

}  // namespace
}  // namespace nipwave
