#include <gmock/gmock.h>
#include <hwy/targets.h>

#include <random>

#include "nipwave/tomography/observations.hpp"
#include "tests/support/models.hpp"

namespace nipwave::tomography {
namespace {

TEST(SkylineMatrix, SolvesABandedSystemOnEveryVectorTarget) {
  // Of uneven bandwidth, with a last row that is full, as the layers' unknowns make it.
  constexpr int size = 157;
  std::vector<int> first(size);
  for (int row = 0; row + 1 < size; ++row) first[row] = std::max(0, row - 5 - row * 7 % 31);
  const auto entry = [&](int i, int j) {
    const auto [column, row] = std::minmax(i, j);
    return column < first[row] ? 0 : row == column ? 60 : std::sin(row + 3.0 * column);
  };
  std::vector<double> expected(size), values(size);
  for (int i = 0; i < size; ++i) expected[i] = std::cos(i);
  for (int i = 0; i < size * size; ++i) values[i / size] += entry(i / size, i % size) * expected[i % size];

  for (const int64_t target : hwy::SupportedAndGeneratedTargets()) {
    hwy::SetSupportedTargetsForTest(target);
    SkylineMatrix matrix(first);
    for (int row = 0; row < size; ++row) {
      std::vector<double> entries;
      for (int column = first[row]; column <= row; ++column) entries.push_back(entry(row, column));
      matrix.setRow(row, entries);
    }
    ASSERT_TRUE(matrix.factorise());
    EXPECT_THAT(matrix.solve(values), testing::Pointwise(testing::DoubleNear(1e-12), expected));
  }
  hwy::SetSupportedTargetsForTest(0);
}

/// The slope of a line through points at x = 0 to 4, whose intercept is free.
EquationGroup pointsOnLine(double intercept, double slope) {
  EquationGroup group{.floating = true};
  for (int x = 0; x < 5; ++x) group.equations.push_back({{{0, static_cast<float>(x)}}, intercept + slope * x, 2});
  return group;
}

TEST(LeastSquares, AFloatingGroupGivesTheSlopeOfARegressionAndItsError) {
  const std::vector groups{pointsOnLine(100, 3), pointsOnLine(-7, 5)};
  const LeastSquares system(groups, 1);
  EXPECT_NEAR(system.solve()[0], 4, 1e-12);
  // The deviation over the root of the sum of the squared distances from the mean x.
  EXPECT_NEAR(std::abs(system.randomError(1)[0]), 2 / std::sqrt(20.0), 1e-12);
}

TEST(LeastSquares, RefiningFollowsAChangeOfWeights) {
  std::vector groups{pointsOnLine(0, 3), pointsOnLine(0, 50)};
  const LeastSquares system(groups, 1);
  std::vector<double> solution = system.solve();
  groups[1].weight = 0;
  system.refine(solution);
  EXPECT_NEAR(solution[0], 3, 1e-9);
}

TEST(LeastSquares, SaysWhenAnUnknownIsLeftFree) {
  const std::vector groups{pointsOnLine(0, 3)};
  EXPECT_FALSE(LeastSquares(groups, 2).determined());
}

VelocityModel waterOver(const VelocityLaw& rock) {
  VelocityModel model = LayeredModel{{{{1500}, test::flatAt(300)}, {rock, test::flatAt(1500)}}};
  model.layersAboveGrid = 1;
  return onNodes(model, Sampling(41, 100), Sampling(31, 50));
}

TEST(ReflectionTracer, GivesTheTimesAndTheFacetOfAMirroredSource) {
  const VelocityModel model = waterOver({1500});
  const ReflectionTracer tracer(model);
  const Facet facet{{2000, 1000}, std::tan(radians(15))};
  const Point normal{-std::sin(radians(15)), std::cos(radians(15))};
  TermSum sum(unknownCount(model));
  const auto fan = tracer.fan(facet, {200, 1400}, 4, sum);
  ASSERT_EQ(fan.size(), 4U);
  EXPECT_NEAR(fan.back().offset, 1400, 70);
  for (const Reflection& one : fan) {
    const Point source{one.midpoint - one.offset / 2, 0};
    const Point mirrored = source + 2 * dot(facet.position - source, normal) * normal;
    EXPECT_NEAR(one.time, norm(mirrored - Point{source.x + one.offset, 0}) / 1500, 1e-5);
  }
  const Point foot = facet.position - 1000 / normal.z * normal;
  const Facet found = tracer.migrated({foot.x, 2000 / normal.z / 1500, 15}, 1500).value();
  EXPECT_NEAR(norm(found.position - facet.position), 0, 0.01);
  EXPECT_NEAR(found.slope, facet.slope, 1e-5);
}

TEST(ReflectionTracer, DerivativesAgreeWithDifferences) {
  const VelocityModel model = waterOver({1600, 0, 0.6});
  std::vector<double> change(unknownCount(model));
  for (int node = 0; node < model.grid->nodeCount(); ++node) {
    const Point at = model.grid->position(node);
    change[node] = 0.01 * test::bump(at.x, 2000, 700) * test::bump(at.z, 700, 300);
  }
  change[layerUnknown(model, 0)] = 0.002;
  change[layerUnknown(model, 1)] = -0.001;
  // The change is symmetric about the facet, so the pair of rays for an offset keeps its midpoint.
  const auto fanIn = [&](double share, int count) {
    const VelocityModel changed = updated(model, change, share);
    TermSum sum(unknownCount(model));
    return ReflectionTracer(changed).fan({{2000, 1200}}, {100, 2000}, count, sum);
  };
  const auto timeAt = [](const std::vector<Reflection>& fan, double offset) {
    const auto after = std::ranges::lower_bound(fan.begin() + 1, fan.end() - 1, offset, {}, &Reflection::offset);
    return std::lerp(after[-1].time, after->time, (offset - after[-1].offset) / (after->offset - after[-1].offset));
  };
  const auto slower = fanIn(-1, 200), faster = fanIn(1, 200), fan = fanIn(0, 5);
  ASSERT_EQ(fan.size(), 5U);
  for (const Reflection& one : fan) {
    const double difference = (timeAt(faster, one.offset) - timeAt(slower, one.offset)) / 2;
    EXPECT_NEAR(Equation{one.derivatives}.sumFor(change), difference, 0.02 * std::abs(difference)) << one.offset;
  }
}

TEST(MoveoutNoise, FollowsTheMisalignmentNearbyButNotThatOfOnePick) {
  ResidualMoveout moveout{.period = 0.05};
  for (int x = 0; x <= 10'000; x += 100) {
    for (int z = 500; z <= 1500; z += 100)
      moveout.picks.push_back(
          {.x = 1.0 * x, .z = 1.0 * z, .misalignment = x > 9000 || (x == 3000 && z == 1000) ? 0.01 : 0.002});
  }
  const MoveoutNoise noise(moveout, {100, 50});
  EXPECT_NEAR(noise.at({9600, 1000}) / noise.at({1000, 1000}), 4, 0.5);
  EXPECT_EQ(noise.at({3000, 1000}), noise.at({1000, 1000}));
}

std::vector<double> randomValues(size_t count, unsigned seed) {
  std::mt19937 random(seed);
  std::vector<double> values(count);
  std::ranges::generate(values, [&] { return std::uniform_real_distribution(-1.0, 1.0)(random); });
  return values;
}

TEST(VelocityDerivatives, SpreadingOntoNodesIsTheAdjointOfLinearInterpolation) {
  const VelocityModel model = waterOver({1600, 0, 0.6});
  const std::vector<double> change = randomValues(unknownCount(model), 1), weights = randomValues(200, 2);
  const NodeGrid ofNodes{model.grid->x,
                         model.grid->z,
                         NodeGrid::Interpolation::Linear,
                         {change.begin(), change.begin() + model.grid->nodeCount()}};
  const VelocityDerivatives derivatives(model);
  TermSum spread(unknownCount(model));
  double interpolated = 0;
  for (int i = 0; i < std::ssize(weights); ++i) {
    const Point at{100 + 19.0 * i, 400 + 5.0 * (i * 37 % 200)};
    interpolated += weights[i] * (ofNodes.at(at) + change[layerUnknown(model, 1)]);
    derivatives.add(at, weights[i], spread);
  }
  EXPECT_NEAR(Equation{spread.take()}.sumFor(change), interpolated, 1e-4);
}

/// Both solvers apply the equations' transpose. Only if that is their adjoint is the residual normal to every change.
TEST(LeastSquares, TheResidualOfRaysIsOrthogonalToAnyChangeOfTheModel) {
  const VelocityModel model = waterOver({1600, 0, 0.6});
  const int unknowns = unknownCount(model);
  const ReflectionTracer tracer(model);
  std::vector<EquationGroup> groups = tracer.groups(40, [&](int index, TermSum& sum) {
    EquationGroup group{.floating = true};
    for (Reflection& one : tracer.fan({{1000 + 50.0 * index, 600 + 20.0 * index}}, {100, 1500}, 5, sum))
      group.equations.push_back({std::move(one.derivatives), 0.01 * std::sin(index + one.offset), 0.001});
    return group;
  });
  for (int unknown = 0; unknown < unknowns; ++unknown) groups.push_back({.equations = {{{{unknown, 1}}, 0, 0.1}}});
  const std::vector<double> change = randomValues(unknowns, 3);
  const auto product = [&](std::span<const double> solution) {
    double sum = 0;
    for (const EquationGroup& group : groups) {
      const std::vector<double> residuals = group.residuals(solution);
      for (size_t i = 0; i < residuals.size(); ++i)
        sum +=
            group.weight * residuals[i] * group.equations[i].sumFor(change) / std::pow(group.equations[i].deviation, 2);
    }
    return std::abs(sum);
  };
  const LeastSquares system(groups, unknowns);
  std::vector<double> solution = system.solve();
  EXPECT_LT(product(solution), 1e-4 * product({}));
  groups[7].weight = 0.2;
  const double before = product(solution);
  system.refine(solution);
  EXPECT_LT(product(solution), 0.02 * before);
}

}  // namespace
}  // namespace nipwave::tomography
