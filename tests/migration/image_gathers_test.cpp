#include <gmock/gmock.h>

#include "nipwave/migration/depth/flatness.hpp"
#include "nipwave/migration/depth/residual_moveout.hpp"
#include "tests/migration/plane_lines.hpp"

namespace nipwave {
namespace {

TEST(ImageGathers, FivePercentTooFastCurvesDownAndTooSlowUp) {
  const Survey line = lineOverPlane({0, 800}, 0, {100, 300, 500, 700, 900, 1100, 1300, 1500}, 25);
  for (const double ratio : {0.95, 1.0, 1.05}) {
    const LayeredModel model = uniformModel(2000 * ratio);
    const DepthImage result = migrateDepth(line, model, windowOf({1500, 1500}, {0, 1100}));
    const Section& gather = result.gathers.at(0).traces;
    const double farDepth = std::sqrt(ratio * ratio * (800 * 800 + 750 * 750) - 750 * 750);
    EXPECT_NEAR(depthOfPeak(gather, 0), 800 * ratio, 4);
    EXPECT_NEAR(depthOfPeak(gather, 7), farDepth, 4);

    const auto events = flatnessAlongBase(result.gathers, model, 0);
    ASSERT_EQ(events.size(), 1U);
    EXPECT_NEAR(medianVelocityError(events), 100 * (ratio - 1), 0.3);
    EXPECT_NEAR(events[0].depthAt(1500), farDepth, 5);
    EXPECT_GT(events[0].semblance, 0.8);
  }
}

TEST(ImageGathers, InLayersTheErrorIsThatOfTheRmsVelocity) {
  Example flat = example("syncline");
  flat.model = {{{{1500}, planeThrough({1500, 600}, 0)}, {{3000}, planeThrough({1500, 1800}, 0)}}};
  flat.acquisition.cmps = Sampling::covering({500, 2500}, 25);
  const Survey line = synthesize(flat, {.noise = false});
  for (const double ratio : {0.95, 1.05}) {
    // Scaling depths with the velocities keeps vertical times, so every RMS velocity is off by the ratio.
    const LayeredModel model{{{{1500 * ratio}, planeThrough({1500, 600 * ratio}, 0)},
                              {{3000 * ratio}, planeThrough({1500, 1800 * ratio}, 0)}}};
    const DepthImage result = migrateDepth(line, model, windowOf({1500, 1500}, {0, 2100}));
    EXPECT_NEAR(medianVelocityError(flatnessAlongBase(result.gathers, model, 1)), 100 * (ratio - 1), 0.7);
  }
}

TEST(ImageGathers, TheEventAtTheInterfaceIsMeasuredRatherThanAStrongerOneNearby) {
  ImageGather gather{0, Section(Sampling(12, 200, 200), Sampling(500, 5), LengthUnit::Metre, Domain::Depth)};
  for (int trace = 0; trace < 12; ++trace) {
    const double curved = std::sqrt(2140 * 2140 + (1.06 * 1.06 - 1) * std::pow(gather.traces.x(trace) / 2, 2));
    for (int sample = 0; sample < 500; ++sample) {
      const auto wavelet = [&](double z) { return std::exp(-std::pow((5 * sample - z) / 15, 2)); };
      gather.traces(trace, sample) = static_cast<float>(wavelet(2000) + 2 * wavelet(curved));
    }
  }
  const Flatness event = flatness(gather, uniformModel(2000), {1840, 2160}).value();
  EXPECT_NEAR(event.depth, 2000, 3);
  EXPECT_NEAR(event.velocityError, 0, 0.2);
}

TEST(ResidualMoveout, FindsTheVelocityErrorOfADippingReflectorWithNoHorizon) {
  const Survey line = lineOverPlane({1500, 800}, 8, {100, 250, 400, 550, 700, 850, 1000, 1150}, 25);
  for (const double ratio : {0.95, 1.0, 1.05}) {
    const LayeredModel model = uniformModel(2000 * ratio);
    const ResidualMoveout found = residualMoveout(migrateDepth(line, model, windowOf({1300, 1700}, {0, 1100})), model);
    ASSERT_FALSE(found.picks.empty());
    if (ratio == 1) {
      EXPECT_NEAR(found.period, 1.0 / 25, 0.008);
    }
    for (const MoveoutPick& pick : found.picks) {
      EXPECT_NEAR(pick.z, ratio * (800 + (pick.x - 1500) * std::tan(radians(8))), 20);
      EXPECT_NEAR(pick.slope, std::tan(radians(8)), 0.04);
      EXPECT_NEAR(pick.velocityError, 100 * (ratio - 1), 0.7);
    }
  }
}

TEST(ResidualMoveout, NoiseAndSilenceHaveNoPicks) {
  DepthImage image{Section(Sampling(20, 25), Sampling(300, 5), LengthUnit::Metre, Domain::Depth)};
  for (int i = 0; i < 20; ++i) {
    image.gathers.push_back(
        {25.0 * i, Section(Sampling(16, 60, 60), Sampling(300, 5), LengthUnit::Metre, Domain::Depth)});
  }
  EXPECT_TRUE(residualMoveout(image, uniformModel(2000)).picks.empty());
  addNoise(image.image.values(), 1, 1, 99);
  for (int i = 0; i < 20; ++i) addNoise(image.gathers[i].traces.values(), 1, 1, i);
  EXPECT_TRUE(residualMoveout(image, uniformModel(2000)).picks.empty());
}

TEST(ImageGathers, AnOffsetIsBlankWhereTheLineLacksIt) {
  const auto gathers = migrateDepth(lineOfUnevenFold(), uniformModel(2000), windowOf({1300, 1700}, {700, 900})).gathers;
  EXPECT_NEAR(depthOfPeak(gathers.front().traces, 1), 800, 4);
  EXPECT_NEAR(depthOfPeak(gathers.back().traces, 0), 800, 4);
  EXPECT_THAT(gathers.back().traces.trace(1), testing::Each(0.0F));
}

TEST(ImageGathers, NoiseAndSilenceHaveNoFlatness) {
  ImageGather gather{0, Section(Sampling(12, 100, 100), Sampling(300, 5), LengthUnit::Metre, Domain::Depth)};
  EXPECT_FALSE(flatness(gather, uniformModel(2000), {700, 900}));
  addNoise(gather.traces.values(), 1, 1, 0);
  EXPECT_FALSE(flatness(gather, uniformModel(2000), {700, 900}));
}

}  // namespace
}  // namespace nipwave
