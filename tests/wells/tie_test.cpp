#include <gmock/gmock.h>
#include <random>

#include "nipwave/synthetic/signal.hpp"
#include "nipwave/wells/misties.hpp"
#include "nipwave/wells/synthetic_trace.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

constexpr double bedVelocity = 2500;

/// Beds of random density in rock of one velocity, logged from 500 to 2000 m, so that t = z / 1250.
struct BeddedEarth {
  BeddedEarth() {
    std::mt19937 generator(4);
    double density = 2.3;
    for (int depth = 500; depth <= 2000; ++depth) {
      if (depth > 500 && generator() % 25 == 0) {
        const double below = 2.1 + 0.4 * static_cast<double>(generator() % 100) / 100;
        beds.push_back({2 * (depth - 0.5) / bedVelocity, (below - density) / (below + density)});
        density = below;
      }
      placed.well.log.push_back({1.0 * depth, bedVelocity, density});
    }
  }

  /// The seismic has each bed at `time(t)`, with a wavelet of 30 Hz that may be a quarter turn ahead.
  [[nodiscard]] Section seismic(const std::function<double(double)>& time, bool turned) const {
    Section section(Sampling(41, 25), Sampling(500, 0.004), LengthUnit::Metre);
    for (int trace = 0; trace < section.traceCount(); ++trace) {
      for (const Arrival& bed : beds)
        addWavelet(section.trace(trace), section.vertical(), {time(bed.time), bed.amplitude, turned}, 30);
      addNoise(section.trace(trace), 0.005, 1, trace);
    }
    return section;
  }

  PlacedWell placed{.well = {"W"}, .reference = {500, 0}};
  std::vector<Arrival> beds;
};

VelocityModel uniformRock(double velocity) { return LayeredModel{{{{velocity}, {{0, 1000}, {3000, 3000}}, "Base"}}}; }

TEST(TimeDepth, MeetsTheCheckshotsAndKeepsTheLogsDetailBetweenThem) {
  PlacedWell placed;
  for (int depth = 200; depth <= 1000; ++depth) placed.well.log.push_back({1.0 * depth, depth < 600 ? 2000.0 : 4000.0});
  placed.well.checkshots = {{200, 0.25}, {1000, 0.25 + 1.05 * 0.6}};
  const TimeDepth times(placed);
  EXPECT_NEAR(times.timeAt(100), 0.125, 1e-9);
  EXPECT_NEAR(times.timeAt(600), 0.25 + 1.05 * 0.4, 2e-4);
  EXPECT_NEAR(times.depthAt(0.88), 1000, 1e-6);
}

TEST(TimeDepth, ALogAloneHangsFromTheModelUntilItIsTied) {
  BeddedEarth earth;
  const VelocityModel model = uniformRock(2000);
  EXPECT_NEAR(TimeDepth(earth.placed, &model).timeAt(1500), 0.5 + 0.8, 1e-9);
  EXPECT_EQ(wellIntervals(earth.placed, 1500).front().top.z, 500);
  earth.placed.tie = {.shift = 0.02, .stretch = 0.01};
  EXPECT_NEAR(TimeDepth(earth.placed, &model).timeAt(1500), 0.42 + 0.808, 1e-9);
  const std::vector<WellInterval> finer = wellIntervals(earth.placed, 500);
  EXPECT_NEAR(finer[0].time, 0.42, 1e-9);
  EXPECT_NEAR(finer[1].time, 0.404, 1e-9);
}

TEST(WellTie, FindsAKnownShiftStretchAndPhase) {
  const BeddedEarth earth;
  const Section section = earth.seismic([](double time) { return 0.4 - 0.027 + (time - 0.4) * 1.016; }, true);
  const WellSeismic seismic = seismicAtWell(section, earth.placed, TimeDepth(earth.placed));
  const Tie tie = bestTie(earth.placed, {}, seismic);
  EXPECT_NEAR(tie.shift, -0.027, 0.002);
  EXPECT_NEAR(tie.stretch, 0.016, 0.002);
  EXPECT_NEAR(tie.phase, 90, 15);
  EXPECT_GT(syntheticTrace(earth.placed, tie, seismic).correlation, 0.9);
  EXPECT_LT(syntheticTrace(earth.placed, {}, seismic).correlation, 0.4);
}

TEST(WellTie, TakesItsWaveletFromTheData) {
  const BeddedEarth earth;
  const WellSeismic seismic =
      seismicAtWell(earth.seismic(std::identity(), true), earth.placed, TimeDepth(earth.placed));
  const int half = static_cast<int>(seismic.wavelet.size()) / 2;
  for (int lag = 0; lag < half; ++lag) EXPECT_NEAR(seismic.wavelet[half + lag], ricker(0.001 * lag, 30), 0.13) << lag;
}

TEST(WellTie, SaysWhyThereIsNoSyntheticTrace) {
  const BeddedEarth earth;
  const Section section = earth.seismic(std::identity(), false);
  const PlacedWell unlogged{{"U"}};
  EXPECT_THAT(errorOf([&] { return seismicAtWell(section, unlogged, TimeDepth(unlogged)); }),
              testing::HasSubstr("U has no sonic log"));
  EXPECT_THAT(errorOf([&] { return seismicAtWell(section.blank(), earth.placed, TimeDepth(earth.placed)); }),
              testing::HasSubstr("no samples beside"));
}

TEST(WellMisties, ATopIsHeldAgainstItsHorizonAfterMigration) {
  // A plane through (500, 1000) that dips 20 degrees, in rock of 2000 m/s.
  Horizon horizon{.name = "Sand", .v0 = 2000};
  for (int x = 0; x <= 1500; x += 25)
    horizon.picks.push_back({1.0 * x, (1000 * std::cos(radians(20)) + (x - 500) * std::sin(radians(20))) / 1000, 20});
  const PlacedWell placed{.well = {.tops = {{"Shale", 700}, {"SAND", 1015}}}, .reference = {500, -25}};
  const std::vector<WellMistie> misties = mistiesAtTops(placed, uniformRock(2000), {&horizon, 1}, absent);
  ASSERT_EQ(misties.size(), 1);
  EXPECT_NEAR(misties[0].error, 10, 0.01);
}

TEST(WellMisties, ATopIsNoDatumIfItsHorizonIsAnotherEvent) {
  // At 2000 m/s, the top at 1000 m lies at 1 s.
  PlacedWell placed{.well = {.tops = {{"H3", 1000}}}, .reference = {500, 0}};
  const auto dataFrom = [&](double t0, double velocity) {
    Horizon horizon{.name = "H3", .v0 = velocity};
    for (int x = 0; x <= 1000; x += 25) horizon.picks.push_back({1.0 * x, t0, 0});
    return topIntervals(placed, uniformRock(velocity), {&horizon, 1}, absent).size();
  };
  EXPECT_EQ(dataFrom(0.85, 2000), 1) << "a well without times cannot tell";
  placed.well.checkshots = {{500, 0.5}, {1500, 1.5}};
  EXPECT_EQ(dataFrom(0.85, 2000), 0);
  EXPECT_EQ(dataFrom(1.15, 2000), 0);
  EXPECT_EQ(dataFrom(1.01, 2000), 1);
  EXPECT_EQ(dataFrom(1, 2400), 1) << "a wrong model is no reason to drop a top";
}

TEST(WellMisties, AModelOfMoveoutVelocitiesGivesThomsensDeltaAndIsStretchedBack) {
  BeddedEarth earth;
  earth.placed.well.checkshots = {{500, 0.4}, {2000, 1.6}};
  const double faster = std::sqrt(1 + 2 * 0.08);
  const VelocityModel model = uniformRock(bedVelocity * faster);
  EXPECT_NEAR(velocityExcess(wellIntervals(earth.placed, 100), model, 3000).delta(), 0.08, 1e-9);

  const std::vector<std::vector<WellMistie>> misties{mistiesOfTimes(earth.placed, model, 3000)};
  EXPECT_NEAR(misties[0].back().error, 2000 * (faster - 1), 1e-6);
  Section image(Sampling(3, 500), Sampling(500, 5), LengthUnit::Metre, Domain::Depth);
  addWavelet(image.trace(0), image.vertical(), {1500 * faster}, 0.01);
  const Section tied = stretchedToWells(image, model, misties);
  EXPECT_EQ(std::ranges::max_element(tied.trace(0)) - tied.trace(0).begin(), 300);
}

}  // namespace
}  // namespace nipwave::test
