#include <gmock/gmock.h>

#include "nipwave/migration/depth/traveltime_table.hpp"
#include "nipwave/model/arrivals.hpp"
#include "tests/migration/plane_lines.hpp"

namespace nipwave {
namespace {

TEST(TraveltimeTable, GivesTheClosedFormOfALinearVelocity) {
  const VelocityLaw law{1600, 0.05, 0.7};
  const LayeredModel model{{{law, planeThrough({0, 700}, 12)}, {law, planeThrough({0, 1500}, 0)}}};
  const TableGrid grid(Sampling::covering({-1500, 1500}, 25), Sampling::covering({0, 3000}, 5));
  const TraveltimeTable table(model, grid, {110, 0}, 2000, radians(70));
  const auto exact = [&](double origin, Point point) {
    const double g = norm(law.gradient());
    return std::acosh(1 + std::pow(g * norm(point - Point{origin, 0}), 2) / (2 * law.at({origin, 0}) * law.at(point))) /
           g;
  };
  for (int column = 0; column < grid.columns.count(); ++column) {
    for (int row = 1; row < grid.rows.count(); ++row) {
      const Point point{grid.columns.at(column), grid.rows.at(row)};
      if (std::abs(point.x - 110) > point.z) continue;
      ASSERT_NEAR(table.column(column).time[row], exact(110, point), 2e-5) << point.x << ' ' << point.z;
      ASSERT_NEAR(table.column(column).slope[row], exact(110.5, point) - exact(109.5, point), 2e-6);
      ASSERT_GT(table.column(column).weight[row], 0);
    }
  }
}

TEST(TraveltimeTable, GivesFermatsTimeThroughACurvedInterface) {
  const Interface boundary = example("syncline").model.layers[1].base;
  const LayeredModel model{{{{2000}, boundary}, {{3200}, planeThrough({7000, 2500}, 0)}}};
  const TableGrid grid(Sampling::covering({5800, 7600}, 100), Sampling::covering({0, 2400}, 8));
  const TraveltimeTable table(model, grid, {6500, 0}, 2000, radians(80));
  const int row = grid.rows.nearest(2000);
  for (int column = 0; column < grid.columns.count(); ++column) {
    double least = Interval::infinity;
    for (int x = 5000; x < 8000; ++x) {
      const Point crossing{1.0 * x, boundary.depthAt(x)};
      const Point end{grid.columns.at(column), grid.rows.at(row)};
      least = std::min(least, norm(crossing - Point{6500, 0}) / 2000 + norm(end - crossing) / 3200);
    }
    EXPECT_NEAR(table.column(column).time[row], least, 2e-4) << grid.columns.at(column);
  }
}

}  // namespace
}  // namespace nipwave
