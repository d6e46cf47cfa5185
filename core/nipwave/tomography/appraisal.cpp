#include "nipwave/tomography/appraisal.hpp"

#include "nipwave/base/parallel.hpp"

namespace nipwave::tomography {
namespace {

/// By node: how far the depth of its vertical time moves for these changes of the unknowns.
std::vector<double> depthChanges(const VelocityModel& model, std::span<const double> velocities,
                                 std::span<const int> layers, std::span<const double> changes) {
  const NodeGrid& grid = *model.grid;
  std::vector<double> moves(grid.nodeCount());
  for (int column = 0; column < grid.x.count(); ++column) {
    const double ground = model.groundAt(grid.x.at(column));
    double time = 0, above = 0;
    for (int row = 0; row < grid.z.count(); ++row) {
      const int node = grid.node(column, row);
      const double change =
          changes[layerUnknown(model, layers[node])] + (layers[node] < model.layersAboveGrid ? 0 : changes[node]);
      const double own = change / velocities[node];
      time += (row > 0 ? (above + own) / 2 : own) * std::clamp(grid.z.at(row) - ground, 0.0, grid.z.step());
      above = own;
      moves[node] = time * velocities[node];
    }
  }
  return moves;
}

}  // namespace

Section nodeSection(const VelocityModel& model, std::span<const double> values) {
  Section section(model.grid->x, model.grid->z, model.unit, Domain::Depth);
  std::copy_n(values.begin(), section.values().size(), section.values().begin());
  return section;
}

Section depthDeviations(const VelocityModel& model, const LeastSquares& system, std::span<const double> pending) {
  const NodeGrid& grid = *model.grid;
  std::vector<double> velocities(grid.nodeCount());
  std::vector<int> layers(grid.nodeCount());
  for (int node = 0; node < grid.nodeCount(); ++node) {
    const Point position = grid.position(node);
    layers[node] = model.layerAt(position.x, position.z);
    velocities[node] = model.velocityAt(position.x, position.z);
  }
  constexpr int draws = 32;
  std::vector<std::vector<double>> errors(draws);
  parallelFor(draws,
              [&](int draw) { errors[draw] = depthChanges(model, velocities, layers, system.randomError(draw)); });
  std::vector<double> deviations(grid.nodeCount());
  if (!pending.empty()) deviations = depthChanges(model, velocities, layers, pending);

  // Beds thinner than a cell, which no grid resolves, move a depth by this share of the cell's height.
  constexpr double unresolvedShare = 0.02;
  // The equations take the picks' errors to be independent, but neighbours in offset and along a reflector share
  // theirs.
  constexpr double sharedErrors = 4.5;
  // What all picks share no fit can reveal: the error of v0, and of the wavelet's phase from near to far offsets.
  constexpr double systematicShare = 0.0015;
  for (int node = 0; node < grid.nodeCount(); ++node) {
    double variance = std::pow(deviations[node], 2) + std::pow(unresolvedShare * grid.z.step(), 2);
    const Point position = grid.position(node);
    variance += std::pow(systematicShare * std::max(position.z - model.groundAt(position.x), 0.0), 2);
    for (const auto& error : errors) variance += std::pow(sharedErrors * error[node], 2) / draws;
    deviations[node] = std::sqrt(variance);
  }
  return nodeSection(model, deviations);
}

Section uncheckedDeviations(const VelocityModel& model) {
  std::vector<double> deviations(model.grid->nodeCount());
  for (int node = 0; node < model.grid->nodeCount(); ++node) {
    const Point position = model.grid->position(node);
    deviations[node] = uncheckedShare * std::max(position.z - model.groundAt(position.x), model.grid->z.step());
  }
  return nodeSection(model, deviations);
}

Section rayCoverage(const VelocityModel& model, std::span<const EquationGroup> picks) {
  // A factor is about half the length of the rays in the node's cell, as the equations are in depth.
  std::vector<double> rays(unknownCount(model));
  for (const EquationGroup& pick : picks) {
    for (const Equation& equation : pick.equations) {
      for (const Term& term : equation.terms)
        rays[term.unknown] += 2 * pick.weight * std::abs(term.factor) / model.grid->z.step();
    }
  }
  // The water has no unknowns at its nodes, but the rays of the rock below have crossed it.
  const NodeGrid& grid = *model.grid;
  for (int column = 0; column < grid.x.count(); ++column) {
    for (int row = grid.z.count() - 2; row >= 0; --row) {
      const int node = grid.node(column, row);
      if (model.layerAt(grid.x.at(column), grid.z.at(row)) < model.layersAboveGrid) rays[node] = rays[node + 1];
    }
  }
  return nodeSection(model, rays);
}

}  // namespace nipwave::tomography
