#include <gmock/gmock.h>

#include "nipwave/horizons/drawing.hpp"
#include "nipwave/horizons/fault_likelihood.hpp"
#include "nipwave/horizons/proposals.hpp"
#include "tests/horizons/rift.hpp"
#include "tests/support/observer.hpp"

namespace nipwave::test {
namespace {

using testing::HasSubstr;

/// The share of the picks that lie on the bed.
double shareOn(const std::vector<Pick>& picks, const Curve& bed) {
  return static_cast<double>(
             std::ranges::count_if(picks, [&](const Pick& pick) { return std::abs(pick.t0 - bed(pick.x)) < 0.008; })) /
         static_cast<double>(picks.size());
}

TEST(Faults, OneThatCrossesItselfIsRefusedWithThePlace) {
  EXPECT_NO_THROW(validate(Fault{"F1", {{0, 0.2}, {100, 0.6}, {50, 1}}}));
  EXPECT_THAT(errorOf([] { validate(Fault{"F1", {{0, 0}, {100, 1}, {100, 0}, {0, 1}}}); }),
              HasSubstr("F1 would cross itself at x = 50 and 0.5 s"));
}

TEST(Faults, TrackingStopsAtADrawnOneThatTheDataDoNotShow) {
  Canvas canvas;
  canvas.event(plane(1));
  const Tracker tracker(canvas.line, {}, {{"F1", {{1000, 0.5}, {2020, 1.5}}}});
  EXPECT_EQ(tracker.branchesFrom(500, 1).at(0).back().x, 1500);
  EXPECT_EQ(tracker.branchesFrom(3000, 1).at(0).front().x, 1525);
}

TEST(Faults, TrackingCrossesOneOnRequestOntoTheSameBed) {
  for (const double drop : {0.03, 0.06, 0.11, 0.2}) {
    const Rift rift{drop};
    const Canvas canvas = rift.canvas();
    EXPECT_NEAR(trackSeeds(canvas.line, {{"A", 500, 1.01}}).at(0).picks.back().x, Rift::faultAt(1.04), 100) << drop;
    const Horizon crossed = trackSeeds(canvas.line, {{"A", 500, 1.01}}, {.crossFaults = true}).at(0);
    EXPECT_GT(crossed.picks.size(), 150) << drop;
    EXPECT_GT(shareOn(crossed.picks, rift.bed(1)), 0.97) << drop;
  }
}

TEST(Faults, TrackingCrossesAZoneOfBrokenRock) {
  const Rift rift{0.08};
  Canvas canvas = rift.canvas();
  // Noise as loud as the beds takes their place for 450 m to either side of the fault.
  for (int trace = 66; trace <= 102; ++trace) {
    std::ranges::fill(canvas.line.stack.trace(trace), 0);
    addNoise(canvas.line.stack.trace(trace), 0.5, 3, trace);
  }
  const Horizon crossed = trackSeeds(canvas.line, {{"A", 500, 1.01}}, {.crossFaults = true}).at(0);
  EXPECT_EQ(std::ranges::max(crossed.picks, {}, &Pick::x).x, 4000);
  EXPECT_GT(shareOn(crossed.picks, rift.bed(1)), 0.97);
}

TEST(Faults, TrackingDoesNotCrossOntoUnrelatedBeds) {
  Canvas canvas = Rift{0.06}.canvas();
  for (int trace = 84; trace < canvas.line.stack.traceCount(); ++trace) {
    const auto samples = canvas.line.stack.trace(trace);
    std::ranges::rotate(samples, samples.begin() + 140);
  }
  const Horizon stopped = trackSeeds(canvas.line, {{"A", 500, 1.01}}, {.crossFaults = true}).at(0);
  EXPECT_NEAR(std::ranges::max(stopped.picks, {}, &Pick::x).x, 2100, 100);
}

TEST(Faults, TheLikelihoodFindsOneAndNoneInUnbrokenBeds) {
  const std::vector<Fault> found = proposeFaults(Rift().canvas().line.stack);
  ASSERT_EQ(found.size(), 1);
  EXPECT_EQ(found[0].name, "F1");
  for (const double time : {0.6, 1.0, 1.4})
    EXPECT_NEAR(found[0].xAt(time).value_or(absent), Rift::faultAt(time), 75) << time;
  EXPECT_TRUE(proposeFaults(Rift().canvas().line.stack, found).empty());
  EXPECT_TRUE(proposeFaults(Rift{.drop = 0, .noise = 0.3}.canvas().line.stack).empty());
}

TEST(Faults, ADiffractionIsNotTakenForItsReflection) {
  Canvas canvas;
  for (int trace = 0; trace < 161; ++trace) {
    const double beyond = std::max(25.0 * trace - 2000, 0.0);
    canvas.add(25.0 * trace, {std::hypot(1, beyond / 1000), 1 / (1 + std::exp((25.0 * trace - 2000) / 250))});
  }
  EXPECT_NEAR(Tracker(canvas.line).branchesFrom(500, 1).at(0).back().x, 2000, 150);
}

TEST(Corrections, ASeedOnAnotherEventTakesOverHalfwayAndNeverDoubles) {
  Canvas canvas;
  canvas.event(plane(0.8)).event(plane(0.9));
  const Horizon horizon = trackSeeds(canvas.line, {{"A", 500, 0.8}, {"A", 2500, 0.9}, {"A", 3500, 0.8}}).at(0);
  ASSERT_EQ(horizon.picks.size(), 161);
  const Branch all = firstArrivalsOf(horizon);
  ASSERT_EQ(all.size(), 161);
  for (const auto& [x, time] : {std::pair{1400, 0.8}, {1600, 0.9}, {2900, 0.9}, {3100, 0.8}})
    EXPECT_NEAR(timeAt(all, x), time, 0.002) << x;
}

TEST(Corrections, RedrawingAStretchLeavesNoWrongBranchBesideIt) {
  Canvas canvas;
  canvas.event(plane(0.8)).event(plane(0.9));
  const Tracker tracker(canvas.line);
  const Horizon horizon = drawn(tracker, tracker.tracked({}, 500, 0.8), std::vector<Pick>{{2000, 0.9}, {3000, 0.9}});
  EXPECT_EQ(horizon.picks.size(), 161);
  EXPECT_NEAR(timeAt(firstArrivalsOf(horizon), 2500), 0.9, 0.002);
}

TEST(Proposals, KeepTheirDistanceAndLeaveOutMultiplesAndTheDirectWave) {
  Canvas canvas;
  // Under one velocity, an event at twice the first one's time is as slow as its multiple.
  for (const auto& [time, amplitude] :
       {std::pair{0.05, 3.0}, {0.4, 1.0}, {0.8, -0.9}, {1.0, 0.6}, {1.07, 0.9}, {1.7, 0.3}}) {
    canvas.event(plane(time), amplitude).attributes(plane(time));
  }
  std::vector<double> times;
  for (const Horizon& horizon : proposeHorizons(Tracker(canvas.line))) times.push_back(horizon.picks[0].t0);
  EXPECT_THAT(times, testing::Pointwise(testing::DoubleNear(0.003), {0.4, 1.07, 1.7}));
}

}  // namespace
}  // namespace nipwave::test
