#include "nipwave/maps/gridding.hpp"

#include <Eigen/SparseCholesky>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

/// Anticlockwise, by Andrew's monotone chain.
std::vector<MapPoint> convexHull(std::span<const MapSample> samples) {
  std::vector<MapPoint> points, hull;
  std::ranges::transform(samples, std::back_inserter(points), &MapSample::place);
  std::ranges::sort(points);
  for (int side = 0; side < 2 && !points.empty(); ++side) {
    const size_t start = hull.size();
    for (const MapPoint point : points) {
      while (hull.size() >= start + 2 && (point - hull.back()).seenAlong(hull.back() - hull.end()[-2]).y <= 0)
        hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull;
}

/// How far inside the hull a place is from its nearest side; negative outside.
double depthInside(std::span<const MapPoint> hull, MapPoint place) {
  double least = Interval::infinity;
  for (size_t i = 0; i < hull.size(); ++i) {
    const MapPoint side = hull[(i + 1) % hull.size()] - hull[i];
    least = std::min(least, (place - hull[i]).seenAlong(side).y / side.length());
  }
  return least;
}

/// 1, 2, 2.5 or 5 times a power of ten.
double roundCell(double wanted) {
  const double decade = std::pow(10, std::floor(std::log10(wanted)));
  return decade * std::ranges::min({1.0, 2.0, 2.5, 5.0, 10.0}, {},
                                   [=](double one) { return std::abs(std::log(one * decade / wanted)); });
}

/// Weighted equations in the nodes of a grid.
class SurfaceFit {
 public:
  struct Tap {
    int column = 0;
    int row = 0;
    double factor = 0;
  };

  explicit SurfaceFit(const MapGrid& grid) : columns_(grid.east.count()), rows_(grid.north.count()) {}

  /// Nothing if a tap lies off the grid.
  void add(int column, int row, std::initializer_list<Tap> taps, double weight, double value = 0) {
    if (std::ranges::any_of(taps,
                            [&](const Tap& tap) { return column + tap.column >= columns_ || row + tap.row >= rows_; }))
      return;
    for (const Tap& tap : taps)
      terms_.emplace_back(values_.size(), (row + tap.row) * columns_ + column + tap.column, weight * tap.factor);
    values_.push_back(weight * value);
  }

  [[nodiscard]] std::vector<double> solve() const {
    Eigen::SparseMatrix<double> equations(std::ssize(values_), columns_ * rows_);
    equations.setFromTriplets(terms_.begin(), terms_.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factor(equations.transpose() * equations);
    const Eigen::VectorXd nodes =
        factor.solve(equations.transpose() * Eigen::VectorXd::Map(values_.data(), std::ssize(values_)));
    return {nodes.begin(), nodes.end()};
  }

 private:
  int columns_;
  int rows_;
  std::vector<Eigen::Triplet<double>> terms_;
  std::vector<double> values_;
};

}  // namespace

double MapGrid::near(MapPoint place) const {
  const bool inside = !values.empty() && east.range().contains(place.x) && north.range().contains(place.y);
  return inside ? at(east.nearest(place.x), north.nearest(place.y)) : absent;
}

std::vector<MapSample> samplesOf(const Atlas& atlas, const std::string& horizon, Domain domain,
                                 std::span<const double> corrections) {
  std::vector<MapSample> samples;
  for (size_t i = 0; i < atlas.lines.size(); ++i) {
    const AtlasLine& line = atlas.lines[i];
    const MappedHorizon* mapped = line.horizon(horizon);
    if (!mapped || line.course.empty()) continue;
    for (const auto& [x, level] : mapped->in(domain).points) {
      if (x >= line.course.front().x && x <= line.course.back().x)
        samples.push_back({placeOf(stationAt(line.course, x)), level + (corrections.empty() ? 0 : corrections[i])});
    }
  }
  return samples;
}

MapGrid gridded(std::span<const MapSample> samples, std::optional<double> cell) {
  const std::vector<MapPoint> hull = convexHull(samples);
  Interval east = Interval::none(), north = Interval::none();
  MapPoint middle;
  for (const MapPoint corner : hull) {
    east.include(corner.x);
    north.include(corner.y);
    middle = middle + corner * (1.0 / static_cast<double>(hull.size()));
  }
  const double size = std::max(east.length(), north.length());
  constexpr double leastWidth = 0.003;
  if (hull.size() < 3 || !(depthInside(hull, middle) > leastWidth * size))
    throw Error(phrase("A map needs the horizon on lines that span an area. Pick it on another line."));
  const double step = cell.value_or(roundCell(size / 120));
  constexpr double mostNodes = 300'000;
  if (!(step > 0) || (east.length() / step + 3) * (north.length() / step + 3) > mostNodes)
    throw Error(phrase("Cells of %1 make a grid of over %2 nodes. Choose a larger --cell.", step, mostNodes));
  const auto axisOver = [step](Interval range) {
    return Sampling::covering({(std::floor(range.low / step) - 1) * step, range.high + 2 * step}, step);
  };
  MapGrid grid{axisOver(east), axisOver(north)};

  SurfaceFit fit(grid);
  for (const auto& [place, value] : samples) {
    const double column = grid.east.position(place.x), row = grid.north.position(place.y);
    const double u = column - std::floor(column), w = row - std::floor(row);
    fit.add(static_cast<int>(column), static_cast<int>(row),
            {{0, 0, (1 - u) * (1 - w)}, {1, 0, u * (1 - w)}, {0, 1, (1 - u) * w}, {1, 1, u * w}}, 1, value);
  }
  // A thin plate's energy of bending. It smooths over about a cell, and leaves a plane as it is.
  for (int row = 0; row < grid.north.count(); ++row) {
    for (int column = 0; column < grid.east.count(); ++column) {
      fit.add(column, row, {{0, 0, 1}, {1, 0, -2}, {2, 0, 1}}, 1);
      fit.add(column, row, {{0, 0, 1}, {0, 1, -2}, {0, 2, 1}}, 1);
      fit.add(column, row, {{0, 0, 1}, {1, 0, -1}, {0, 1, -1}, {1, 1, 1}}, std::numbers::sqrt2);
    }
  }
  grid.values = fit.solve();
  for (int node = 0; node < std::ssize(grid.values); ++node) {
    const int row = node / grid.east.count();
    if (depthInside(hull, {grid.east.at(node % grid.east.count()), grid.north.at(row)}) < -step)
      grid.values[node] = absent;
  }
  return grid;
}

}  // namespace nipwave
