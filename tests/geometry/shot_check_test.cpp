#include "nipwave/geometry/shot_check.hpp"

#include <gmock/gmock.h>

#include <random>

#include "tests/support/seismic_file.hpp"

namespace nipwave::test {
namespace {

/// Twenty shots into split spreads that reach farther ahead than behind, over ground of 1200 m/s and a refractor of
/// 2500 m/s. The geometry has shot 7 one station short of where it was fired, and the channels of shot 13 reversed.
Survey lineWithTwoSlips() {
  constexpr int samples = 200;
  std::mt19937 random(1);
  std::normal_distribution noise(0.0, 0.01);
  std::vector<TraceGeometry> traces;
  std::vector<float> values;
  for (int shot = 1; shot <= 20; ++shot) {
    const double source = 50.0 * shot;
    for (int channel = 0; channel < 32; ++channel) {
      const double receiver = source - 187.5 + 25 * channel;
      const double distance = std::abs(receiver - source);
      for (const double value : rickerTrace(samples, 0.04 + std::min(distance / 1200, 0.09 + distance / 2500)))
        values.push_back(static_cast<float>(value + noise(random)));
      traces.push_back(
          {{shot == 7 ? source - 25 : source}, {shot == 13 ? source + 587.5 - 25 * channel : receiver}, shot});
    }
  }
  return {"line", Sampling(samples, 0.004), LengthUnit::Metre, {Station()}, traces, tracesInMemory(values)};
}

TEST(ShotCheck, FlagsOnlyTheShotsThatAreWrongAndSaysHow) {
  const Survey line = lineWithTwoSlips();
  const std::vector<ShotCheck> checks = checkShots(line);
  for (int shot = 0; shot < 20; ++shot) EXPECT_EQ(checks[shot].suspect, shot == 6 || shot == 12) << shot;
  EXPECT_NEAR(checks[6].shift, 25, 3);
  EXPECT_THAT(complaintAbout(line.shots()[12], checks[12], line.unit()), testing::HasSubstr("reverse order"));
}

TEST(ShotCheck, PredictsTheDirectWaveAndTheHeadWave) {
  const ShotCheck check = checkShots(lineWithTwoSlips())[9];
  EXPECT_NEAR(check.timeOf({{0}, {112.5}}), 0.04 + 112.5 / 1200, 0.003);
  EXPECT_NEAR(check.timeOf({{0}, {-500}}), 0.13 + 500.0 / 2500, 0.003);
}

}  // namespace
}  // namespace nipwave::test
