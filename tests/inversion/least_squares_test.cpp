#include "nipwave/inversion/least_squares.hpp"

#include <gmock/gmock.h>

#include "nipwave/inversion/noise.hpp"

namespace nipwave::inversion {
namespace {

TEST(LeastSquares, ALevellingLoopHasTheVariancesOfResistorsInParallel) {
  constexpr int stations = 12;
  LeastSquares survey(stations);
  survey.add(std::array{Term{0, 1}}, 100, 1);
  for (int i = 0; i < stations; ++i) {
    survey.add(std::array{Term{(i + 1) % stations, 1}, Term{i, -1}}, i + 1 < stations ? 1 : 1 - stations, 1);
  }
  const Solution heights = survey.solve().value();
  for (int i = 0; i < stations; ++i) {
    EXPECT_NEAR(heights.values[i], 100 + i, 1e-9);
    EXPECT_NEAR(heights.covariance.at(i, i), 1 + i * (stations - i) / double{stations}, 1e-12);
    EXPECT_NEAR(heights.varianceOf(std::array{Term{(i + 1) % stations, 1}, Term{i, -1}}), 1 - 1.0 / stations, 1e-12);
  }
}

TEST(LeastSquares, AnOpenUnknownGivesNoSolution) {
  LeastSquares equations(2);
  equations.add(std::array{Term{0, 1}}, 1, 1);
  EXPECT_FALSE(equations.solve());
}

TEST(Noise, AnErrorSharedByEightPicksCountsOnce) {
  std::mt19937 random(1);
  std::normal_distribution<double> normal(0, 2);
  std::vector<double> residuals;
  for (int i = 0; i < 1000; ++i) residuals.insert(residuals.end(), 8, normal(random));
  const Noise noise = estimateNoise(residuals, 1);
  EXPECT_NEAR(noise.deviation, 2, 0.2);
  EXPECT_NEAR(noise.redundancy, 8, 1);
}

}  // namespace
}  // namespace nipwave::inversion
