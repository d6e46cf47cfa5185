#include "nipwave/horizons/editing.hpp"
#include <gmock/gmock.h>

#include "nipwave/horizons/drawing.hpp"
#include "nipwave/horizons/suspects.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "tests/horizons/sections.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using test::Canvas;
using test::plane;
using testing::ElementsAre;

Horizon flatHorizon(int count) {
  Horizon horizon{"H"};
  for (int i = 0; i < count; ++i) horizon.picks.push_back({.x = 25.0 * i, .t0 = 1, .coherence = 0.8});
  return horizon;
}

template <typename Value>
std::vector<Value> column(const Horizon& horizon, Value Pick::* field) {
  std::vector<Value> values(horizon.picks.size());
  std::ranges::transform(horizon.picks, values.begin(), field);
  return values;
}

TEST(Editing, ErasesPicksAndMovesAPickOntoAnother) {
  const Horizon horizon = flatHorizon(5);
  EXPECT_THAT(column(erased(horizon, std::vector{1, 2, 3}), &Pick::x), ElementsAre(0, 100));
  const Horizon after = moved(horizon, 1, {75, 1.2});
  EXPECT_THAT(column(after, &Pick::x), ElementsAre(0, 50, 75, 100));
  EXPECT_THAT(column(after, &Pick::t0), ElementsAre(1, 1, 1.2, 1));
}

TEST(Editing, SplitsJoinsAndReassignsBranches) {
  Horizon split = splitAt(flatHorizon(4), 2);
  EXPECT_THAT(column(split, &Pick::branch), ElementsAre(0, 0, 1, 1));
  EXPECT_THAT(column(joinedBranches(split, 0, 3), &Pick::branch), ElementsAre(0, 0, 0, 0));

  const auto two = reassigned({split, flatHorizon(1)}, {0, 3}, 1);
  EXPECT_THAT(column(two[0], &Pick::x), ElementsAre(0, 25));
  EXPECT_THAT(column(two[1], &Pick::branch), ElementsAre(0, 1, 1));

  split.picks[2].x = 25;
  EXPECT_THAT(test::errorOf([&] { return joinedBranches(split, 0, 3); }), testing::HasSubstr("pick at x = 25"));
}

TEST(Editing, AnOrderSetByHandSurvivesUnfolding) {
  const Horizon three = splitAt(splitAt(flatHorizon(9), 3), 6);
  EXPECT_THAT(column(unfolded(reordered(three, 2, 8)), &Pick::x), ElementsAre(0, 25, 50, 200, 175, 150, 75, 100, 125));
  EXPECT_THAT(column(unfolded(reordered(flatHorizon(4), 0, 2)), &Pick::x), ElementsAre(0, 50, 25, 75));
}

TEST(Editing, NumbersTheBranchesOfATableThatHasNone) {
  const Horizon truth{"H", test::normalRays(test::troughs({2000}), 4000)};
  Horizon bare = truth;
  for (Pick& pick : bare.picks) pick.branch = 0;
  EXPECT_EQ(column(withBranchNumbers(bare), &Pick::branch), column(truth, &Pick::branch));
}

TEST(Drawing, AStrokeThroughABowTieMakesThreeBranches) {
  const auto rays = test::normalRays(test::troughs({2000}, 300, 600), 4000);
  Canvas canvas(161, 550);
  auto stroke = rays;
  for (Pick& point : stroke) point.t0 += 0.004;
  const Horizon horizon = drawn(Tracker(canvas.rays(rays).line), {}, stroke);
  const auto branches = branchesOf(horizon), truth = branchesOf({"H", rays});
  ASSERT_EQ(branches.size(), 3);
  for (const auto& [branch, x] : {std::pair{0, 1000.0}, {1, 2000.0}, {2, 3000.0}})
    EXPECT_NEAR(timeAt(branches.at(branch), x), timeAt(truth.at(branch), x), 0.001) << branch;
}

TEST(Drawing, ReplacesThePicksItRunsAlongAndLeavesThoseItCrosses) {
  const Canvas canvas;
  const Tracker tracker(canvas.line, {.snap = Snap::None, .frequency = 25});
  const Horizon along = drawn(tracker, flatHorizon(5), std::vector<Pick>{{75, 1.01}, {20, 1.01}});
  EXPECT_THAT(column(unfolded(along), &Pick::t0), ElementsAre(1, 1.01, 1.01, 1.01, 1));
  const Horizon across = drawn(tracker, flatHorizon(5), std::vector<Pick>{{0, 0.9}, {100, 1.1}});
  EXPECT_EQ(across.picks.size(), 10);
  EXPECT_EQ(branchesOf(across).size(), 2);
}

TEST(Attributes, ComeFromANewStackWithoutMovingThePicks) {
  Canvas canvas(5);
  canvas.attributes(plane(1, 1e-4));
  canvas.line.settings["max-offset"] = "1200";
  Horizon horizon = flatHorizon(8);
  horizon.picks[1].enabled = false;
  const Horizon fresh = withAttributes(horizon, canvas.line);
  EXPECT_EQ(column(fresh, &Pick::t0), column(horizon, &Pick::t0));
  EXPECT_FALSE(fresh.picks[1].enabled);
  EXPECT_NEAR(fresh.picks[2].beta, degrees(std::asin(0.1)), 1e-4);
  EXPECT_EQ(fresh.picks[2].spread, 1200);
  EXPECT_TRUE(std::isnan(fresh.picks[7].coherence));
}

TEST(Attributes, ImplyTheSurfaceVelocityOfAStackThatStatesNone) {
  Canvas canvas(5);
  canvas.attributes(plane(1)).line.v0 = absent;
  EXPECT_NEAR(surfaceVelocityOf(canvas.line), test::overburdenVelocity, 10);
  EXPECT_TRUE(std::isnan(surfaceVelocityOf(Canvas(5).line)));
}

TEST(Suspects, AreIncoherentPicksAndOutliers) {
  Horizon horizon = flatHorizon(30);
  horizon.picks[5].coherence = 0.2;
  horizon.picks[20].t0 = 1.03;
  const auto found = suspicions(horizon.picks);
  EXPECT_EQ(found[5], Suspicion::LowCoherence);
  EXPECT_EQ(found[20], Suspicion::Outlier);
  EXPECT_EQ(std::ranges::count(found, Suspicion::None), 28);
}

}  // namespace
}  // namespace nipwave
