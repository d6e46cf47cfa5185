#include "nipwave/inversion/joint_refinement.hpp"
#include "nipwave/inversion/stripping.hpp"
#include "tests/inversion/cases.hpp"

namespace nipwave {
namespace {

using testing::Contains;
using testing::HasSubstr;

/// 600 m of water over 1000 m of rock whose velocity grows from 2000 to 3000 m/s.
double rockVelocity(double z) { return 2000 + (z - 600); }

std::vector<Horizon> flatPicks() {
  const double inRock = 2 * std::log(1.5), t0 = 0.8 + inRock;
  const double rms = std::sqrt((1500 * 1500 * 0.8 + 2 * 2500 * 1000) / t0);
  return test::withPickNoise({flatEvent("seabed", 0.8, 1500), flatEvent("deep", t0, rms)}, 2, 1);
}

/// At x = 1000, with a log and checkshots whose velocities are the rock's times `ratio`.
PlacedWell wellInRock(double ratio = 1) {
  PlacedWell placed{.well = {.name = "A-1"}, .reference = {1000, 0}};
  for (int z = 600; z <= 1600; z += 2) placed.well.log.push_back({1.0 * z, ratio * rockVelocity(z)});
  for (const double z : {600, 1100, 1580})
    placed.well.checkshots.push_back({z, 0.8 + 2 * std::log(rockVelocity(z) / 2000) / ratio});
  return placed;
}

Inversion tiedTo(const PlacedWell& well) { return invert(flatPicks(), {.v0 = 1500}, {}, {}, {&well, 1}); }

TEST(LayersAndWells, ALogResolvesTheGradientThatFlatLayersHide) {
  const Inversion blind = invert(flatPicks(), {.v0 = 1500}), tied = tiedTo(wellInRock());
  EXPECT_EQ(blind.model.layers.at(1).law.gradientZ, 0);
  EXPECT_EQ(tied.beforeWells, blind.model);
  EXPECT_TRUE(tied.wells.at(0).used);
  const Layer& rock = tied.model.layers.at(1);
  EXPECT_NEAR(rock.law.gradientZ, 1, 0.03);
  EXPECT_NEAR(rock.base.depthAt(1000), 1600, 3);
  // The well's time through the rock is good to 2.3 ms, which is 3.5 m at 3000 m/s, and it is independent of the picks.
  EXPECT_NEAR(rock.base.sigmaAt(1000), 1 / std::hypot(1 / 3.5, 1 / blind.model.layers[1].base.sigmaAt(1000)), 0.3);
}

TEST(LayersAndWells, ABlindWellChangesNothing) {
  PlacedWell well = wellInRock();
  well.blind = true;
  EXPECT_EQ(tiedTo(well).model, invert(flatPicks(), {.v0 = 1500}).model);
}

TEST(LayersAndWells, AnisotropyIsReportedAndWidensTheErrorBars) {
  const Inversion tied = tiedTo(wellInRock(1 / 1.1));
  EXPECT_TRUE(tied.wells.at(0).anisotropic);
  EXPECT_NEAR(tied.wells[0].delta, 0.105, 0.02);
  EXPECT_THAT(tied.wellNotes, Contains(HasSubstr("Thomsen")));
  const Interface& base = tied.model.layers.at(1).base;
  EXPECT_EQ(base.z(), tied.beforeWells.layers.at(1).base.z());
  EXPECT_NEAR(base.sigmaAt(1000), 100, 20);
}

TEST(LayersAndWells, DerivativesOfAWellsTimeMatchDifferences) {
  using namespace inversion;
  const InversionOptions options{.v0 = 1500, .velocity = LawKind::Full};
  Estimate estimate;
  for (const Horizon& horizon : lateralPicks())
    estimate.push_back(stripLayer(estimate, horizon, {.law = LawKind::Full}, options));
  std::vector<LayerOffsets> offsets;
  int unknowns = 0;
  for (const LayerEstimate& layer : estimate) {
    offsets.push_back({unknowns, unknowns + LawUnknowns::Count});
    unknowns = offsets.back().base + layer.base.size();
  }
  const WellInterval hole{{2950, 100}, {3050, workingModel(estimate).layers.back().base.depthAt(3000) - 50}};
  const WellTime before = wellTime(estimate, workingModel(estimate), hole, offsets);

  Solution step{std::vector<double>(unknowns, 0.5)};
  for (size_t i = 0; i < estimate.size(); ++i) {
    const std::array change{1.0, 2e-4, -1e-3};
    std::ranges::copy(change, step.values.begin() + offsets[i].law);
    for (int k = 0; k < LawUnknowns::Count; ++k) estimate[i].law.values[k] += change[k];
    estimate[i].base.move(step, 1, offsets[i].base);
  }
  const double difference = wellTime(estimate, workingModel(estimate), hole, offsets).time - before.time;
  EXPECT_NEAR(step.valueOf(before.derivatives) / difference, 1, 0.005);
}

}  // namespace
}  // namespace nipwave
