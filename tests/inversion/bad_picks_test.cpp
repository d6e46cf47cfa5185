#include "tests/inversion/cases.hpp"
#include "tests/support/observer.hpp"

namespace nipwave {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(BadPicks, ThatScatterWidelyAreSaidToFitPoorly) {
  const std::vector horizons{flatEvent("top", 0.8, 1500)};
  EXPECT_THAT(invert(test::withPickNoise(horizons, 15, 1), {.v0 = 1500}).layers[0].notes,
              Contains(HasSubstr("fits its picks only to")));
}

TEST(BadPicks, AreDroppedCountedAndMarked) {
  auto horizons = test::withPickNoise(bowTiePicks(), 0.5, 4);
  auto& picks = horizons[2].picks;
  picks[20].t0 += 0.08;
  picks[40].beta = 70;
  picks[60].kNip *= -1;
  picks[80].t0 = 0.3;
  picks[100].t0 = absent;
  picks[120].enabled = false;
  const Inversion found = invert(horizons, {.v0 = 1600});
  expectClose(found, test::bowTieModel(), 0.3, 0.5);
  const LayerFit& fit = found.layers[2];
  EXPECT_EQ(fit.picks[20].status, PickStatus::Outlier);
  EXPECT_NEAR(fit.picks[20].t0Residual, 0.08, 0.003);
  EXPECT_FALSE(shapesModel(fit.picks[40].status));
  EXPECT_EQ(fit.picks[60].status, PickStatus::Unfocused);
  EXPECT_EQ(fit.picks[80].status, PickStatus::AboveTop);
  EXPECT_EQ(fit.picks[100].status, PickStatus::Incomplete);
  EXPECT_EQ(fit.picks[120].status, PickStatus::Disabled);
  EXPECT_EQ(fit.droppedCount(), 4);
  EXPECT_THAT(fit.notes, Contains(HasSubstr("cross the horizon above: 1")));
}

TEST(BadPicks, AMistypedNumberDoesNotStretchTheInterface) {
  auto horizons = test::withPickNoise(bowTiePicks(), 0.5, 4);
  horizons[0].picks[200].x *= 100;
  horizons[1].picks[50].t0 *= 1000;
  const Inversion found = invert(horizons, {.v0 = 1600});
  expectClose(found, test::bowTieModel(), 0.3, 0.5);
  EXPECT_EQ(found.layers[0].picks[200].status, PickStatus::Outlier);
  EXPECT_EQ(found.layers[1].picks[50].status, PickStatus::Outlier);
  EXPECT_LT(found.model.xRange().length(), 6500);
}

TEST(BadPicks, AFifthOfThemWildLeavesTheModelRight) {
  auto horizons = test::withPickNoise(bowTiePicks(), 1, 5);
  std::mt19937 random(1);
  std::uniform_real_distribution<double> uniform(-1, 1);
  for (Horizon& horizon : horizons) {
    for (Pick& pick : horizon.picks) {
      if (uniform(random) < 0.6) continue;
      pick.t0 += 0.03 * uniform(random);
      pick.beta += 25 * uniform(random);
      pick.kNip *= 1 + 0.6 * uniform(random);
    }
  }
  expectClose(invert(horizons, {.v0 = 1600}), test::bowTieModel(), 0.6, 0.8);
}

TEST(BadPicks, AGapIsBridgedMarkedAndLessCertain) {
  auto horizons = test::withPickNoise(bowTiePicks(), 1, 6);
  std::erase_if(horizons[0].picks, [](const Pick& pick) { return pick.x > 2000 && pick.x < 3000; });
  const Inversion found = invert(horizons, {.v0 = 1600});
  expectClose(found, test::bowTieModel(), 0.5, 0.8);
  const Interface& base = found.model.layers[0].base;
  const Interface sigma(base.x(), base.sigmaZ());
  EXPECT_FALSE(base.reached(2500));
  EXPECT_GT(sigma.depthAt(2500), 3 * sigma.depthAt(4500));
}

TEST(BadInput, ALayerThatCannotBeSolvedIsNamedAndThoseAboveAreKept) {
  const auto failureWith = [](const std::function<void(std::vector<Pick>&)>& spoil) {
    auto horizons = bowTiePicks();
    spoil(horizons[2].picks);
    const Inversion found = invert(horizons, {.v0 = 1600});
    EXPECT_EQ(found.model.layerCount(), 2);
    EXPECT_THAT(found.failure, HasSubstr("Layer 3, above horizon 'C'"));
    return found.failure;
  };
  const auto failureWithEach = [&](void (*spoil)(Pick&)) {
    return failureWith([spoil](std::vector<Pick>& picks) { std::ranges::for_each(picks, spoil); });
  };
  EXPECT_THAT(failureWith([](std::vector<Pick>& picks) { picks.resize(3); }), HasSubstr("too few picks: 3"));
  EXPECT_THAT(failureWithEach([](Pick& pick) { pick.t0 -= pick.x > 4500 ? 0.8 : 0; }),
              HasSubstr("crosses horizon 'B'"));
  EXPECT_THAT(failureWithEach([](Pick& pick) { pick.beta = 65; }), HasSubstr("cannot refract"));
  EXPECT_THAT(failureWithEach([](Pick& pick) { pick.kNip *= 3; }), HasSubstr("do not focus"));
  EXPECT_THAT(failureWithEach([](Pick& pick) { pick.kNip = absent; }), HasSubstr("have a K_NIP"));
}

TEST(BadInput, AMultipleIsRefusedWhereDixWouldTakeTheRootOfANegativeNumber) {
  const std::vector horizons{flatEvent("top", 0.8, 1500), flatEvent("mid", 1.4, 2200),
                             flatEvent("multiple", 1.6, 1500)};
  EXPECT_THAT(invert(test::withPickNoise(horizons, 1, 1), {.v0 = 1500}).failure, HasSubstr("do not focus"));
}

TEST(BadInput, NothingToSolveThrows) {
  EXPECT_THAT(test::errorOf([] { return invert({{"empty"}}, {.v0 = 1500}); }), HasSubstr("no picks"));
  EXPECT_THAT(test::errorOf([] { return invert({{"one", {{0, 1, 0}}}}, {.v0 = 1500}); }),
              AllOf(HasSubstr("'one'"), HasSubstr("too few picks")));
}

TEST(BadInput, AFirstLayerThatContradictsV0IsPointedOut) {
  const std::vector horizons{flatEvent("top", 0.8, 1900)};
  EXPECT_THAT(invert(horizons, {.v0 = 1500}).layers[0].notes, Contains(HasSubstr("about 1900, not 1500")));
  const Inversion solved = invert(horizons, {.v0 = 1500, .solveFirst = true, .velocity = LawKind::Constant});
  EXPECT_NEAR(solved.layers[0].velocity, 1900, 0.1);
  EXPECT_THAT(solved.layers[0].notes, IsEmpty());
}

TEST(BadInput, AV0ThatIsTwoPercentOffIsPointedOut) {
  const auto picks = test::withPickNoise({lateralPicks().front()}, 1, 1);
  EXPECT_THAT(invert(picks, {.v0 = 1500}).layers[0].notes, IsEmpty());
  EXPECT_THAT(invert(picks, {.v0 = 1500, .layers = "1: v0=1530"}).layers[0].notes, Contains(HasSubstr("not 1530")));
}

TEST(BadInput, AnAttributeOfTheWrongSignOrUnitIsPointedOut) {
  const auto notesWith = [](double Pick::* attribute, double factor) {
    auto horizons = test::withPickNoise({lateralPicks().front()}, 1, 1);
    for (Pick& pick : horizons[0].picks) pick.*attribute *= factor;
    return invert(horizons, {.v0 = 1500}).layers[0].notes;
  };
  EXPECT_THAT(notesWith(&Pick::beta, -1), Contains(HasSubstr("Beta is in degrees")));
  EXPECT_THAT(notesWith(&Pick::beta, radians(1)), Contains(HasSubstr("Beta is in degrees")));
  EXPECT_THAT(notesWith(&Pick::kNip, -1), Contains(HasSubstr("sign and unit")));
  EXPECT_THAT(notesWith(&Pick::kNip, 1000), Contains(HasSubstr("sign and unit")));
}

}  // namespace
}  // namespace nipwave
