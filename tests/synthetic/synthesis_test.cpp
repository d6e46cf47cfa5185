#include <gmock/gmock.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/model/arrivals.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using ::testing::HasSubstr;

std::vector<Arrival> reflections(const LayeredModel& model, int layer, double source, double receiver) {
  std::vector<Arrival> arrivals;
  addReflections(model, layer, source, std::span(&receiver, 1), std::span(&arrivals, 1));
  std::ranges::sort(arrivals, {}, &Arrival::time);
  return arrivals;
}

std::vector<float> allSamples(const Survey& line) {
  const size_t count = line.time().count();
  std::vector<float> samples(line.traceCount() * count);
  for (int i = 0; i < line.traceCount(); ++i) line.read(i, std::span(samples).subspan(i * count, count));
  return samples;
}

/// The zero-offset times at which the distance to a reflector is stationary, by Fermat's principle alone.
std::vector<double> stationaryTimes(const Interface& reflector, double x, double velocity) {
  const auto time = [&](double along) { return 2 * std::hypot(along - x, reflector.depthAt(along)) / velocity; };
  std::vector<double> times;
  for (int along = 0; along < 4000; ++along) {
    if ((time(along) - time(along - 1)) * (time(along + 1) - time(along)) < 0) times.push_back(time(along));
  }
  std::ranges::sort(times);
  return times;
}

TEST(Wavelet, IsARickerBetweenSamples) {
  const Sampling time(100, 0.004, 0.1);
  std::vector<float> trace(time.count());
  addWavelet(trace, time, {.time = 0.3013, .amplitude = 2}, 25);
  for (int i = 0; i < time.count(); ++i) EXPECT_NEAR(trace[i], 2 * ricker(time.at(i) - 0.3013, 25), 2e-3);
}

TEST(Wavelet, AfterACausticIsOddWithItsPeakFirstAndTheSameEnergy) {
  const Sampling time(201, 0.002);
  std::vector<float> trace(time.count());
  addWavelet(trace, time, {.time = 0.2, .turned = true}, 25);
  double energy = 0;
  for (int i = 0; i < time.count(); ++i) {
    EXPECT_NEAR(trace[i], -trace[200 - i], 1e-4);
    energy += trace[i] * trace[i] * time.step();
  }
  EXPECT_GT(trace[96], 0.7);
  EXPECT_NEAR(energy, 0.75 / std::sqrt(2 * std::numbers::pi) / 25, 1e-5);
}

TEST(Reflections, DippingPlaneGivesTheTimeOfTheMirroredSource) {
  const LayeredModel model = example("dip").model;
  for (const double offset : {0, 150, -1300, 2500}) {
    const auto arrivals = reflections(model, 0, 7650 - offset / 2, 7650 + offset / 2);
    ASSERT_EQ(arrivals.size(), 1U);
    EXPECT_NEAR(arrivals[0].time, std::hypot(2 * 2618.79, offset) * std::cos(radians(10)) / 2000, 1e-5);
    EXPECT_NEAR(arrivals[0].amplitude, 1, 1e-3);
    EXPECT_FALSE(arrivals[0].turned);
  }
}

TEST(Reflections, GradientLayerGivesTheTimeOfCircularRays) {
  const LayeredModel model{{{{1500, 0, 0.8}, Interface({-5000, 5000}, {1000, 1000})}}};
  for (const double offset : {0, 700, 2000}) {
    const double distance = std::hypot(offset / 2, 1000);
    const double expected = 2 * std::acosh(1 + 0.8 * 0.8 * distance * distance / (2 * 1500 * 2300)) / 0.8;
    EXPECT_NEAR(reflections(model, 0, 0, offset).at(0).time, expected, 1e-5);
  }
}

TEST(Reflections, SynclineGivesEveryBranchAndTurnsTheLatest) {
  const LayeredModel model = example("scatterers").model;
  int triplications = 0;
  for (int x = 2405; x < 3200; x += 20) {
    const auto expected = stationaryTimes(model.layers[1].base, x, 2000);
    const auto arrivals = reflections(model, 1, x, x);
    ASSERT_EQ(arrivals.size(), expected.size()) << x;
    triplications += arrivals.size() == 3 ? 1 : 0;
    for (size_t i = 0; i < arrivals.size(); ++i) {
      EXPECT_NEAR(arrivals[i].time, expected[i], 1e-4);
      EXPECT_EQ(arrivals[i].turned, i == 2);
      EXPECT_LE(arrivals[i].amplitude, 2);
    }
  }
  EXPECT_GE(triplications, 5);
}

TEST(Diffractions, FollowTheDoubleSquareRoot) {
  const std::vector<double> receivers{500, 1800, 3100};
  std::vector<std::vector<Arrival>> arrivals(3);
  addDiffractions(example("scatterers").model, {1800, 1270}, 900, receivers, arrivals);
  for (int i = 0; i < 3; ++i) {
    ASSERT_EQ(arrivals[i].size(), 1U);
    EXPECT_NEAR(arrivals[i][0].time, (std::hypot(900, 1270) + std::hypot(receivers[i] - 1800, 1270)) / 2000, 1e-5);
  }
}

TEST(Examples, HaveValidModelsAndSeedsThatLieOnTheirReflections) {
  for (const std::string& name : exampleNames()) {
    const Example definition = example(name);
    if (definition.moveout) continue;
    EXPECT_NO_THROW(validate(definition.model)) << name;
    for (int layer = 0; layer < definition.model.layerCount(); ++layer) {
      int seeds = 0;
      for (const Seed& seed : definition.seeds) {
        if (seed.horizon != definition.model.layers[layer].name) continue;
        ++seeds;
        EXPECT_THAT(reflections(definition.model, layer, seed.x, seed.x),
                    testing::Contains(testing::Field(&Arrival::time, testing::DoubleNear(seed.t0, 0.001))))
            << name << " at " << seed.x;
      }
      EXPECT_GT(seeds, 0) << name;
    }
  }
}

TEST(Examples, SynclineHasABowTie) { EXPECT_EQ(reflections(example("syncline").model, 1, 7000, 7000).size(), 3U); }

TEST(Examples, UnknownNameListsTheKnown) {
  EXPECT_THAT(test::errorOf([] { return example("anticline"); }), HasSubstr("syncline, dip"));
}

TEST(Synthesis, DipHasTheGeometryOfThePaper) {
  const Survey line = synthesize(example("dip"));
  const int cmp = nearestStation(line.stations(), 7650);
  EXPECT_EQ(line.stations()[cmp].cdp, 307);
  EXPECT_EQ(line.cmpTraces(cmp).size(), 12U);
  EXPECT_EQ(line.offsetRange(), (Interval{150, 2500}));
}

TEST(Synthesis, NoiseHasTheStatedRatioToTheEvent) {
  const Example definition = example("dip");
  const auto clean = allSamples(synthesize(definition, {.noise = false, .length = 500}));
  const auto noisy = allSamples(synthesize(definition, {.snr = -6, .length = 500}));
  double variance = 0;
  for (size_t i = 0; i < clean.size(); ++i) variance += std::pow(noisy[i] - clean[i], 2) / clean.size();
  const double rickerPower = 0.75 / std::sqrt(2 * std::numbers::pi) / 25 / (11 * 0.004);
  EXPECT_NEAR(10 * std::log10(rickerPower / variance), -6, 0.2);
}

TEST(Synthesis, DependsOnTheSeedButNotOnTheThreads) {
  const Example definition = example("syncline");
  const auto samples = allSamples(synthesize(definition, {.length = 200}));
  EXPECT_NE(samples, allSamples(synthesize(definition, {.noiseSeed = 2, .length = 200})));
  const ThreadLimit one(1);
  EXPECT_EQ(samples, allSamples(synthesize(definition, {.length = 200})));
}

TEST(Synthesis, LongLineRepeatsTheShotsAtFullFold) {
  Example definition = example("dip");
  definition.moveout = [](double source, double /*receiver*/) { return std::vector<Arrival>{{source / 5000}}; };
  const Survey line = synthesize(definition, {.noise = false, .length = 50000});
  ASSERT_EQ(line.cmpCount(), 2001);
  for (int cmp = 0; cmp < line.cmpCount(); ++cmp) ASSERT_EQ(line.cmpTraces(cmp).size(), 12U);
  const int period = static_cast<int>(synthesize(definition).shots().size());
  EXPECT_THAT(line.shotGather(20 + period).values(), testing::ElementsAreArray(line.shotGather(20).values()));
}

}  // namespace
}  // namespace nipwave
