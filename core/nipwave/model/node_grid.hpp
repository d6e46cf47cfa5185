#pragma once

#include <vector>

#include "nipwave/base/sampling.hpp"
#include "nipwave/model/point.hpp"

namespace nipwave {

/// A function of x and depth, given at the nodes of a regular grid. Beyond the grid it keeps the value at the edge.
struct NodeGrid {
  enum class Interpolation {
    Linear,  ///< passes through the values
    Spline,  ///< the values are the coefficients of a cubic B-spline, which stays within their range
  };

  Sampling x;
  Sampling z;
  Interpolation interpolation = Interpolation::Spline;
  std::vector<float> values;  ///< column after column

  [[nodiscard]] int nodeCount() const { return x.count() * z.count(); }
  [[nodiscard]] int node(int column, int row) const { return column * z.count() + row; }
  [[nodiscard]] Point position(int node) const {
    const int column = node / z.count();
    return {x.at(column), z.at(node % z.count())};
  }

  [[nodiscard]] double at(Point point) const;
  /// The grid of one column that equals this one straight below `position`, and is quicker to evaluate.
  [[nodiscard]] NodeGrid columnAt(double position) const;

  bool operator==(const NodeGrid&) const = default;
};

}  // namespace nipwave
