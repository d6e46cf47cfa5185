#include <gmock/gmock.h>

#include "nipwave/wells/intervals.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

/// A line of 1 km that heads north-east, along (0.6, 0.8).
std::vector<Station> diagonalLine() {
  std::vector<Station> stations;
  for (int i = 0; i <= 40; ++i) stations.push_back({i + 1, 25.0 * i, 5000 + 15.0 * i, 9000 + 20.0 * i});
  return stations;
}

/// Logged every half metre from 200 to 1000 m, where v = 2000 + z.
Well gradientWell() {
  Well well{"A-1"};
  for (int i = 400; i <= 2000; ++i) well.log.push_back({i / 2.0, 2000 + i / 2.0});
  return well;
}

TEST(WellTrack, ASteadyBuildIsACircularArc) {
  constexpr double radius = 1000;
  const Well well{
      .track = trackOf({{500, 0, 0}, {500 + radius * radians(30), 30, 90}, {500 + radius * radians(60), 60, 90}})};
  EXPECT_NEAR(well.track.back().verticalDepth, 500 + radius * std::sin(radians(60)), 1e-6);
  EXPECT_NEAR(well.track.back().displacement.x, radius / 2, 1e-6);
  EXPECT_NEAR(well.depthOfVertical(well.pointAt(1200).verticalDepth), 1200, 1e-9);
}

TEST(PlacedWell, IsProjectedOntoTheLineWithItsDistanceAndItsReference) {
  Well well{.name = "A-1", .head = {5000 + 300 - 80, 9000 + 400 + 60}, .referenceElevation = 130};
  Recorder recorder;
  const PlacedWell placed = placeWell(well, diagonalLine(), {}, 100, recorder.progress());
  EXPECT_NEAR(placed.reference.x, 500, 1e-9);
  EXPECT_EQ(placed.pointAt(530).z, 500);
  EXPECT_THAT(recorder.warnings(), testing::ElementsAre(HasSubstr("100 m off the line")));
  well.groundElevation = 124;
  EXPECT_EQ(placeWell(well, diagonalLine(), 200, {}, recorder.progress()).reference.z, -6);
  EXPECT_THAT(recorder.warnings().back(), HasSubstr("6 m above"));
}

TEST(PlacedWell, SaysWhyAWellCannotBePlaced) {
  EXPECT_THAT(errorOf([] { return placeWell({"A-1"}, diagonalLine(), {}, {}); }), HasSubstr("no map coordinates"));
  EXPECT_THAT(errorOf([] { return placeWell({"A-1"}, diagonalLine(), 3000, {}); }), HasSubstr("runs from 0 to 1000 m"));
  EXPECT_THAT(errorOf([] { return placeWell({.head = {5e5, 6e6}}, diagonalLine(), {}, {}); }),
              HasSubstr("same projection"));
}

TEST(WellIntervals, IntegrateTheSonicLogAndLeaveOutItsGaps) {
  Well well = gradientWell();
  std::erase_if(well.log, [](const LogSample& sample) { return sample.depth > 420 && sample.depth < 480; });
  const std::vector<WellInterval> intervals = wellIntervals({well}, 100);
  ASSERT_EQ(intervals.size(), 7);
  for (const WellInterval& interval : intervals)
    EXPECT_NEAR(interval.time, 2 * std::log((2000 + interval.bottom.z) / (2000 + interval.top.z)), 1e-8);
}

TEST(WellIntervals, AgreeWithTheCheckshotsAndAreSurerForThem) {
  Well well = gradientWell();
  well.checkshots = {{200, 0.25}, {600, 0.25 + 1.03 * 2 * std::log(2600.0 / 2200)}};
  const std::vector<WellInterval> intervals = wellIntervals({well}, 200);
  ASSERT_EQ(intervals.size(), 5);
  EXPECT_EQ(intervals[0].time, 0.25);
  EXPECT_NEAR(intervals[1].time, 1.03 * 2 * std::log(2400.0 / 2200), 1e-8);
  EXPECT_LT(intervals[2].error, intervals[3].error / 2);
}

}  // namespace
}  // namespace nipwave::test
