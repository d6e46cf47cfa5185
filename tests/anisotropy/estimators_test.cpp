#include "nipwave/anisotropy/estimators.hpp"

#include <gmock/gmock.h>

#include <random>

#include "nipwave/anisotropy/layering.hpp"
#include "tests/anisotropy/gathers.hpp"

namespace nipwave::vti {
namespace {

using test::acousticLayer;
using test::exactTimes;

constexpr Moveout roughly{0.8, 2500, 0};

std::vector<TimePick> scattered(std::vector<TimePick> picks, double deviation, std::mt19937& generator) {
  std::normal_distribution<double> noise(0, deviation);
  for (TimePick& pick : picks) pick.time += noise(generator);
  return picks;
}

TEST(JointFit, RecoversAnAcousticLayerExactly) {
  for (const double eta : {-0.1, 0.0, 0.2, 0.5}) {
    const Estimate found = estimate(exactTimes({acousticLayer(0.76, 2700, eta)}, 4000), roughly, {});
    EXPECT_NEAR(found.t0.value, 0.76, 1e-6);
    EXPECT_NEAR(found.vNmo.value, 2700, 0.05);
    EXPECT_NEAR(found.eta.value, eta, 1e-4);
  }
}

TEST(JointFit, UsesTheChosenLaw) {
  std::vector<TimePick> picks = exactTimes({acousticLayer(0.8, 2500, 0)}, 4000);
  for (TimePick& pick : picks) pick.time = traveltime(MoveoutLaw::AlkhalifahTsvankin, {0.8, 2500, 0.3}, pick.offset);
  EXPECT_NEAR(estimate(picks, roughly, {.moveout = MoveoutLaw::AlkhalifahTsvankin}).eta.value, 0.3, 1e-4);
  EXPECT_GT(estimate(picks, roughly, {}).eta.value, 0.305);  // that law bends too much, so it needs less eta
  EXPECT_EQ(estimate(picks, roughly, {.moveout = MoveoutLaw::Hyperbolic}).verdict, Verdict::Hyperbolic);
}

TEST(TwoSteps, EachFormulaInvertsTheEquationItComesFrom) {
  constexpr double x = 2;
  constexpr double eta = 0.3;
  const auto timeOf = [](double y) { return std::sqrt(1 + y * x * x); };
  EXPECT_NEAR(etaFromTime(Estimator::Alkhalifah, x, normalisedTime(MoveoutLaw::AlkhalifahTsvankin, x, eta)), eta,
              1e-12);
  EXPECT_NEAR(etaFromTime(Estimator::Aleixo16, x, timeOf(6.2 / 8.6)), eta, 1e-12);  // equation 15
  EXPECT_NEAR(etaFromTime(Estimator::Aleixo18, x, timeOf(30.4 / 43)), eta, 1e-12);  // equation 17
}

TEST(TwoSteps, OverestimateVelocityAndUnderestimateEtaAsThePaperFinds) {
  const auto picks = exactTimes({greenhornLayer(0.5)}, 4500);
  for (const Estimator method : {Estimator::Alkhalifah, Estimator::Aleixo16, Estimator::Aleixo18}) {
    const Estimate found = estimate(picks, {0.76, 2500}, {.method = method});
    EXPECT_NEAR(found.vNmo.value, 2700, 30);
    EXPECT_NEAR(found.eta.value / 0.5, 0.7, 0.15);
  }
}

TEST(TwoSteps, SayWhenNearOffsetsAreMissing) {
  const auto picks = exactTimes({greenhornLayer()}, 4500);
  const auto far = std::span(picks).subspan(25);
  EXPECT_EQ(estimate(far, roughly, {.method = Estimator::Alkhalifah}).verdict, Verdict::NoNearOffsets);
  EXPECT_TRUE(estimate(far, roughly, {}).resolved());
}

TEST(Iteration, CorrectsTheApparentVelocityByEquation21) {
  const auto picks = exactTimes({greenhornLayer()}, 10000);
  const Estimate found = estimate(picks, {0.76, 2500}, {.method = Estimator::Iterative});
  ASSERT_GT(found.iterations.size(), 2U);
  const auto [t0, apparent, first] = found.iterations[0];
  const double q = 1 + 2 * first;
  EXPECT_NEAR(found.iterations[1].vNmo, apparent * std::sqrt(2 * first / ((1 + first) * q) + 1 / q), 1e-6);
  // The errors that the paper claims.
  EXPECT_NEAR(found.vNmo.value / 2500, 1, 0.03);
  EXPECT_NEAR(found.eta.value / greenhornEta, 1, 0.1);
  const Estimate unchanged =
      estimate(picks, {0.76, 2500}, {.method = Estimator::Iterative, .factor = CorrectionFactor::B1});
  EXPECT_NEAR(unchanged.vNmo.value, apparent, 1e-6);
}

TEST(Iteration, ReportsDivergenceWithItsStepsAndNoFigure) {
  const Estimate found = estimate(exactTimes({greenhornLayer(0.5)}, 3500), roughly, {.method = Estimator::Iterative});
  EXPECT_EQ(found.verdict, Verdict::Diverged);
  EXPECT_GT(found.iterations.size(), 2U);
  EXPECT_TRUE(std::isnan(found.eta.value) && std::isnan(found.vNmo.value));
}

TEST(Estimators, GiveNoEtaOnAShortSpread) {
  const auto picks = exactTimes({greenhornLayer()}, 1000);
  for (int method = 0; method < estimatorCount; ++method) {
    const Estimate found = estimate(picks, roughly, {.method = static_cast<Estimator>(method)});
    EXPECT_EQ(found.verdict, Verdict::ShortSpread);
    EXPECT_TRUE(std::isnan(found.eta.value));
    EXPECT_NEAR(found.vNmo.value, 2550, 100);
  }
}

TEST(Estimators, GiveNoEtaWhereScatterHidesIt) {
  std::mt19937 generator(1);
  const auto picks = exactTimes({greenhornLayer()}, 1600);
  EXPECT_TRUE(estimate(picks, roughly, {}).resolved());
  EXPECT_EQ(estimate(scattered(picks, 0.004, generator), roughly, {}).verdict, Verdict::Uncertain);
}

TEST(Estimators, IntervalsHoldTheNoiseFreeValueNineteenTimesInTwenty) {
  constexpr int trials = 200;
  const auto exact = exactTimes({acousticLayer(0.8, 2500, 0.1)}, 4500);
  for (const Estimator method : {Estimator::Joint, Estimator::Aleixo16, Estimator::Iterative}) {
    std::mt19937 generator(2);
    const Estimate truth = estimate(exact, roughly, {.method = method});
    int etas = 0;
    int velocities = 0;
    for (int trial = 0; trial < trials; ++trial) {
      const Estimate found = estimate(scattered(exact, 0.001, generator), roughly, {.method = method});
      etas += std::abs(found.eta.value - truth.eta.value) < found.eta.margin;
      velocities += std::abs(found.vNmo.value - truth.vNmo.value) < found.vNmo.margin;
    }
    EXPECT_NEAR(etas, 0.95 * trials, 9) << keyOf(method);
    EXPECT_NEAR(velocities, 0.95 * trials, 9) << keyOf(method);
  }
}

TEST(Layering, StrippingRecoversTheLowerLayer) {
  const VtiLayer top = acousticLayer(0.8, 2500, 0.1);
  const MoveoutFit upper = fitMoveout(exactTimes({top}, 4500), MoveoutLaw::Acoustic, roughly);
  const MoveoutFit lower =
      fitMoveout(exactTimes({top, acousticLayer(0.5, 2900, 0.2)}, 4500), MoveoutLaw::Acoustic, {1.3, 2600});
  const IntervalValues layer = stripLayer(upper, lower, 4500);
  EXPECT_NEAR(layer.vNmo.value, 2900, 20);
  EXPECT_NEAR(layer.eta.value, 0.2, 0.015);
}

TEST(Layering, DixGivesNoVelocityBelowAMultiple) {
  EXPECT_NEAR(dixVelocity(1, {2000, 10}, 2, {std::sqrt(6.5e6), 10}).value, 3000, 1e-6);
  EXPECT_TRUE(std::isnan(dixVelocity(1, {3000, 10}, 1.2, {1500, 10}).value));
  EXPECT_EQ(dixLayers(std::array{Moveout{1, 3000}, Moveout{1.2, 1500}, Moveout{2, 3200}}).layerCount(), 2);
}

TEST(Layering, AModelPredictsReflectionsOnAndBetweenItsInterfaces) {
  const auto flat = [](double depth) { return Interface({0, 9000}, {depth, depth}); };
  const LayeredModel model{{{{1500}, flat(600)}, {{3000}, flat(1500)}}};
  for (const double below : {0.3, 0.6, 1.0}) {
    const auto expected = exactTimes({acousticLayer(0.8, 1500, 0), acousticLayer(below, 3000, 0)}, 3000);
    const auto picks = isotropicPicks(model, 4000, 0.8 + below, 0.04, expected);
    ASSERT_FALSE(picks.empty());
    EXPECT_EQ(picks.back().offset, 3000);
    EXPECT_NEAR(picks.back().time, expected.back().time, 2e-4) << below;
  }
}

}  // namespace
}  // namespace nipwave::vti
