#include "nipwave/model/node_grid.hpp"

#include <array>

namespace nipwave {
namespace {

/// The nodes along one axis that a position takes its value from.
struct NodeStencil {
  NodeStencil(const Sampling& axis, double value, NodeGrid::Interpolation interpolation) {
    const int last = axis.count() - 1;
    const double position = std::clamp(axis.position(value), 0.0, 1.0 * last);
    const int below = static_cast<int>(position);
    const double u = position - below;
    const double w = 1 - u;
    if (last == 0) {
      weights = {1};
    } else if (interpolation == NodeGrid::Interpolation::Linear) {
      count = 2;
      nodes = {below, std::min(below + 1, last)};
      weights = {w, u};
    } else {
      count = 4;
      nodes = {std::max(below - 1, 0), below, std::min(below + 1, last), std::min(below + 2, last)};
      weights = {w * w * w / 6, 2.0 / 3 - u * u * (1 - u / 2), 2.0 / 3 - w * w * (1 - w / 2), u * u * u / 6};
    }
  }

  int count = 1;
  std::array<int, 4> nodes{};
  std::array<double, 4> weights{};
};

}  // namespace

double NodeGrid::at(Point point) const {
  const NodeStencil across(x, point.x, interpolation);
  const NodeStencil down(z, point.z, interpolation);
  double sum = 0;
  for (int i = 0; i < across.count; ++i) {
    for (int k = 0; k < down.count; ++k) {
      sum += across.weights[i] * down.weights[k] * values[node(across.nodes[i], down.nodes[k])];
    }
  }
  return sum;
}

NodeGrid NodeGrid::columnAt(double position) const {
  NodeGrid column{{1, 1, position}, z, interpolation, std::vector<float>(z.count())};
  const NodeStencil across(x, position, interpolation);
  for (int row = 0; row < z.count(); ++row) {
    double sum = 0;
    for (int i = 0; i < across.count; ++i) sum += across.weights[i] * values[node(across.nodes[i], row)];
    column.values[row] = static_cast<float>(sum);
  }
  return column;
}

}  // namespace nipwave
