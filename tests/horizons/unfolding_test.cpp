#include "nipwave/horizons/unfolding.hpp"
#include <gmock/gmock.h>

#include <random>

#include <numeric>

#include "nipwave/horizons/smoothing.hpp"
#include "tests/horizons/reflectors.hpp"

namespace nipwave {
namespace {

using test::normalRays;
using test::troughs;
using testing::ElementsAre;

/// Shuffles picks that are in order, forgets their branches, unfolds them, and counts the steps that go wrong.
int wrongSteps(const std::vector<Pick>& inOrder, unsigned seed, int allowedJump = 1) {
  std::vector<int> rank(inOrder.size());
  std::iota(rank.begin(), rank.end(), 0);
  std::ranges::shuffle(rank, std::mt19937(seed));
  Horizon horizon{"H", picksAt({"H", inOrder}, rank)};
  for (Pick& pick : horizon.picks) pick.branch = 0;
  const auto order = unfoldingOrder(horizon);
  EXPECT_EQ(std::set(order.begin(), order.end()).size(), inOrder.size());
  int wrong = 0;
  for (size_t i = 1; i < order.size(); ++i) {
    const int step = rank[order[i]] - rank[order[i - 1]];
    wrong += step < 0 || step > allowedJump;
  }
  return wrong;
}

std::vector<Pick> withNoise(std::vector<Pick> picks, unsigned seed) {
  std::mt19937 random(seed);
  std::normal_distribution<double> normal;
  for (Pick& pick : picks) {
    pick.t0 += 0.001 * normal(random);
    pick.beta += 0.3 * normal(random);
    pick.kNip *= 1 + 0.02 * normal(random);
  }
  return picks;
}

TEST(Unfolding, ShuffledRaysOfSeveralBowTiesComeBackInReflectorOrder) {
  for (const double spacing : {5.0, 12.5, 25.0, 50.0})
    for (const double relief : {130.0, 250.0, 400.0})
      EXPECT_LE(wrongSteps(normalRays(troughs({2000, 4200, 6000}, relief), 8000, spacing), 1, 2), relief < 200 ? 2 : 0)
          << spacing << " m, relief " << relief;
}

TEST(Unfolding, NoiseAndGapsDisturbOnlyTheCusps) {
  for (unsigned seed = 0; seed < 30; ++seed) {
    auto picks = withNoise(normalRays(troughs({2500, 5500}), 8000), seed);
    std::mt19937 random(seed);
    std::erase_if(picks, [&](const Pick& pick) { return random() % 10 == 0 || (pick.x > 3800 && pick.x < 4300); });
    EXPECT_LE(wrongSteps(picks, seed, 3), 3) << "seed " << seed;
  }
}

TEST(Unfolding, WildPicksStayAtTheirMidpoints) {
  auto picks = withNoise(normalRays(troughs({6000}), 8000), 3);
  for (const int i : {0, 20, 21, 60, 61, 62, 63, 100}) picks[i].beta += 25;
  for (const int i : {40, 120}) picks[i].t0 += 0.2;
  EXPECT_LE(wrongSteps(picks, 3, 3), 1);
}

TEST(Unfolding, FlanksWithoutTheirReverseBranchFollowEachOther) {
  auto picks = normalRays(troughs({2000}), 4000);
  std::erase_if(picks, [](const Pick& pick) { return pick.branch == 1; });
  EXPECT_EQ(wrongSteps(picks, 1), 0);
}

TEST(Unfolding, BranchNumbersStandInForBeta) {
  Horizon horizon{"H", normalRays(troughs({2000}), 4000)};
  for (Pick& pick : horizon.picks) pick = {.x = pick.x, .t0 = pick.t0, .branch = 7 - pick.branch};
  EXPECT_TRUE(std::ranges::is_sorted(unfoldingOrder(horizon)));
}

TEST(Unfolding, KeepsAnOrderSetByHandAndSkipsPicksThatAreOff) {
  Horizon horizon{"H", {{50, 1}, {0, 1}, {25, 1}, {75, 1}}};
  horizon.picks[3].enabled = false;
  EXPECT_THAT(unfoldingOrder(horizon), ElementsAre(1, 2, 0));
  EXPECT_EQ(unfolded(horizon).picks.size(), 4);
  horizon.ordered = true;
  EXPECT_THAT(unfoldingOrder(horizon), ElementsAre(0, 1, 2));
  EXPECT_TRUE(unfoldingOrder({}).empty());
}

TEST(Smoothing, OnePassIsTheSavitzkyGolayFilter) {
  std::vector<Pick> picks(9);
  for (int i = 0; i < 9; ++i) picks[i] = {25.0 * i, i == 4 ? 1.0035 : 1};
  picks = smoothed(picks, 1);
  EXPECT_NEAR(picks[4].t0, 1.0017, 1e-12);
  EXPECT_NEAR(picks[3].t0, 1.0012, 1e-12);
  EXPECT_NEAR(picks[2].t0, 0.9997, 1e-12);
  EXPECT_TRUE(std::isnan(picks[4].beta));
}

TEST(Smoothing, LeavesAParabolaAloneHoweverItIsSampled) {
  std::vector<Pick> picks;
  for (const double x : {0, 25, 50, 100, 110, 175, 200, 225, 300}) picks.push_back({x, 1 + 1e-7 * x * x});
  for (const Pick& pick : smoothed(picks)) EXPECT_NEAR(pick.t0, 1 + 1e-7 * pick.x * pick.x, 1e-12);
}

TEST(Smoothing, KeepsTheCuspsOfExactRays) {
  auto exact = normalRays(troughs({2000}), 4000);
  for (Pick& pick : exact) pick.branch = 0;
  const auto smooth = smoothed(exact);
  for (size_t i = 0; i < exact.size(); ++i) {
    EXPECT_NEAR(smooth[i].t0, exact[i].t0, 1e-4) << i;
    EXPECT_NEAR(smooth[i].beta, exact[i].beta, 0.15) << i;
  }
}

TEST(Smoothing, LowersNoiseAndDoesNotSpreadAWildValue) {
  const auto exact = normalRays(troughs({2000}), 4000);
  auto noisy = withNoise(exact, 5);
  noisy[30].kNip *= 3;
  const auto wild = outliers(noisy);
  EXPECT_TRUE(wild[30]);
  EXPECT_LE(std::ranges::count(wild, true), 2);

  const auto smooth = smoothed(noisy);
  double squares = 0;
  for (size_t i = 0; i < exact.size(); ++i) squares += std::pow(smooth[i].kNip / exact[i].kNip - 1, 2);
  EXPECT_LT(std::sqrt(squares / exact.size()), 0.013);
}

}  // namespace
}  // namespace nipwave
