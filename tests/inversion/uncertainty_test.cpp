#include "tests/inversion/cases.hpp"

namespace nipwave {
namespace {

using testing::Contains;
using testing::HasSubstr;

TEST(Uncertainty, CoversTheTrueErrorWithoutPadding) {
  const LayeredModel truth = test::lateralModel();
  for (const auto method : {InversionMethod::Stripping, InversionMethod::Joint}) {
    std::vector<double> depthScores;
    std::vector<double> lawScores;
    for (unsigned seed = 0; seed < 30; ++seed) {
      const Inversion found = invert(test::withPickNoise(lateralPicks(), 1, seed),
                                     {.v0 = 1500, .velocity = LawKind::Full, .method = method});
      expectClose(found, truth, 1, 1.5);
      for (int index = 1; index < truth.layerCount(); ++index) {
        const Layer& layer = found.model.layers[index];
        const Layer& real = truth.layers[index];
        for (size_t i = 0; i < layer.base.x().size(); ++i) {
          depthScores.push_back((layer.base.z()[i] - real.base.depthAt(layer.base.x()[i])) / layer.base.sigmaZ()[i]);
        }
        for (const auto part : {&VelocityLaw::v0, &VelocityLaw::gradientX, &VelocityLaw::gradientZ}) {
          lawScores.push_back((layer.law.*part - real.law.*part) / (*layer.sigma).*part);
        }
      }
    }
    EXPECT_NEAR(rootMeanSquare(depthScores), 1, 0.25);
    EXPECT_NEAR(rootMeanSquare(lawScores), 1, 0.25);
  }
}

TEST(Uncertainty, CoversTheErrorOfAWrongSurfaceVelocity) {
  // 600 m at 1500 m/s over 500 m at 2500 m/s, stacked and inverted with a v0 that is 4% too high.
  const std::vector picks{flatEvent("top", 0.8, 1500, 1560), flatEvent("deep", 1.2, 1892.97, 1560)};
  const Inversion found = invert(test::withPickNoise(picks, 1, 1), {.v0 = 1560});
  const Interface &top = found.model.layers.at(0).base, &deep = found.model.layers.at(1).base;
  EXPECT_NEAR(top.depthAt(1000), 624, 2);
  EXPECT_NEAR(top.sigmaAt(1000), 24, 4);
  EXPECT_NEAR(deep.depthAt(1000), 1100, 2 * deep.sigmaAt(1000));
}

TEST(Uncertainty, TheNoiseOfThePicksIsMeasured) {
  const LayerFit fit = invert(test::withPickNoise(bowTiePicks(), 2, 3), {.v0 = 1600}).layers[2];
  EXPECT_NEAR(fit.t0Noise, 0.002, 0.0004);
  EXPECT_NEAR(fit.betaNoise, 0.6, 0.12);
  EXPECT_NEAR(fit.kNipNoise, 4, 0.8);
}

TEST(Uncertainty, AGradientUnderFlatLayersIsSaidToBeUnresolved) {
  const auto picks = test::withPickNoise({flatEvent("top", 0.8, 1500), flatEvent("mid", 1.2, 1700)}, 1, 1);
  EXPECT_THAT(invert(picks, {.v0 = 1500, .velocity = LawKind::Vertical}).layers[1].notes,
              Contains(HasSubstr("vertical gradient is not resolved")));
  const LayerFit automatic = invert(picks, {.v0 = 1500}).layers[1];
  EXPECT_EQ(automatic.law, LawKind::Constant);
  EXPECT_THAT(automatic.notes, Contains(HasSubstr("so none is assumed")));
}

TEST(Uncertainty, AThinLayerStaysPlausibleAndIsSaidToBeUncertain) {
  const std::vector horizons{flatEvent("top", 1.6, 1500), flatEvent("thin", 1.61, 1490)};
  const LayerFit thin = invert(test::withPickNoise(horizons, 2, 1), {.v0 = 1500}).layers.at(1);
  EXPECT_GT(thin.velocity, 900);
  EXPECT_THAT(thin.notes, Contains(HasSubstr("velocity is uncertain")));
}

}  // namespace
}  // namespace nipwave
