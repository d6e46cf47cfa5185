#include "nipwave/anisotropy/moveout.hpp"

#include <gmock/gmock.h>

#include "tests/anisotropy/gathers.hpp"

namespace nipwave::vti {
namespace {

TEST(Moveout, AcousticLawFollowsItsRaysOverTheWholeRangeOfEta) {
  for (const double eta : {etaLimits.low, -0.1, 0.0, 0.2, 0.5, etaLimits.high}) {
    for (const double sine : {0.0, 0.1, 0.5, 0.7, 0.9, 0.99, 0.9999}) {
      const double p = sine / std::sqrt(1 + 2 * eta);
      const double f = 1 - 2 * eta * p * p;
      const double q = std::sqrt((1 - sine * sine) / f);
      const double x = p / (f * f * q);
      EXPECT_NEAR(normalisedTime(MoveoutLaw::Acoustic, x, eta) / (q + p * x), 1, 1e-9) << eta << " " << sine;
    }
  }
}

TEST(Moveout, EveryLawIsTheHyperbolaWithoutAnisotropy) {
  for (int law = 0; law < moveoutLawCount; ++law) {
    EXPECT_NEAR(traveltime(static_cast<MoveoutLaw>(law), {0.8, 2000, 0}, -1200), 1, 1e-9) << law;
  }
}

TEST(Moveout, ApproximationsHaveThePapersValues) {
  // By hand, at x = 2 and eta = 0.5, where Q = 2.
  const auto squared = [](MoveoutLaw law) { return std::pow(normalisedTime(law, 2, 0.5), 2); };
  EXPECT_DOUBLE_EQ(squared(MoveoutLaw::Hyperbolic), 5);
  EXPECT_NEAR(squared(MoveoutLaw::AlkhalifahTsvankin), 5 - 16.0 / 9, 1e-12);
  EXPECT_NEAR(squared(MoveoutLaw::B1), 3 + 4.0 / 3 / 2, 1e-12);
  EXPECT_NEAR(squared(MoveoutLaw::B2), 3 + 4.0 / 3 / 3, 1e-12);
  EXPECT_NEAR(squared(MoveoutLaw::B3), 3 + 4.0 / 3 * 4 / 9, 1e-12);
  EXPECT_NEAR(squared(MoveoutLaw::B4), 3 + 4.0 / 3 / 4, 1e-12);
  EXPECT_NEAR(squared(MoveoutLaw::B5), 3 + 4.0 / 3 * 0.6, 1e-12);
  EXPECT_NEAR(squared(MoveoutLaw::Fomel), (15 + std::sqrt(33)) / 6, 1e-12);
}

TEST(Moveout, FomelsLawStaysWithinHalfAPercentOfTheAcoustic) {
  for (const double x : {0.3, 1.0, 2.0, 5.0}) {
    EXPECT_NEAR(normalisedTime(MoveoutLaw::Fomel, x, 0.34) / normalisedTime(MoveoutLaw::Acoustic, x, 0.34), 1, 0.005);
  }
}

TEST(Moveout, TablesKeepTheirStatedAccuracy) {
  for (int index = 0; index < moveoutLawCount; ++index) {
    const auto law = static_cast<MoveoutLaw>(index);
    for (const double eta : {-0.2, 0.1, 0.7}) {
      const MoveoutTable table(law, eta);
      for (int i = 0; i < 100; ++i) {
        const float x = 0.1F * static_cast<float>(i);
        ASSERT_NEAR(std::sqrt(1 + x * x * table.slownessRatio(x * x)) / normalisedTime(law, x, eta), 1, 1e-4);
      }
    }
  }
}

TEST(ElasticLayers, AnEllipticalLayerGivesAHyperbola) {
  const std::array layers{VtiLayer{1000, 2000, 900, 0.22, 0.22}};
  EXPECT_NEAR(reflectionTime(layers, 3000), std::hypot(1, 3000 / 2400.0), 1e-8);
}

TEST(ElasticLayers, GreenhornHasThePapersTimeAndVelocity) {
  const std::array layers{greenhornLayer()};
  EXPECT_NEAR(reflectionTime(layers, 0), 0.7585, 1e-4);
  EXPECT_NEAR(20 / std::sqrt(std::pow(reflectionTime(layers, 20), 2) - std::pow(layers[0].t0(), 2)), 2500, 1);
  // Seismic Unix models this shale, at eta = 0.5, with its peak at this time.
  EXPECT_NEAR(reflectionTime(std::array{greenhornLayer(0.5)}, 1450), 0.9155, 5e-4);
}

}  // namespace
}  // namespace nipwave::vti
