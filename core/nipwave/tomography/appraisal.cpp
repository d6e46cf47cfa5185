#include "nipwave/tomography/appraisal.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/model/land_surface.hpp"

namespace nipwave::tomography {
namespace {

/// Of ln v at a node, for these changes of the unknowns.
double changeAt(const VelocityModel& model, int node, int layer, std::span<const double> changes) {
  return changes[layerUnknown(model, layer)] + (layer < model.layersAboveGrid ? 0 : changes[node]);
}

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
      const double own = changeAt(model, node, layers[node], changes) / velocities[node];
      time += (row > 0 ? (above + own) / 2 : own) * std::clamp(grid.z.at(row) - ground, 0.0, grid.z.step());
      above = own;
      moves[node] = time * velocities[node];
    }
  }
  return moves;
}

/// By node: how many times the usual misfit the rays through it have, and at least 1. Where the gathers stay bent, the
/// earth has what the grid cannot hold, and the posterior knows nothing of that.
std::vector<double> localMisfits(const VelocityModel& model, std::span<const EquationGroup> picks) {
  constexpr double largestRatio = 6;
  std::vector<double> misfits(picks.size());
  std::ranges::transform(picks, misfits.begin(),
                         [](const EquationGroup& pick) { return pick.equations.empty() ? absent : pick.misfit(); });
  const double usual = median(misfits);
  std::vector<double> sums(unknownCount(model)), lengths(sums.size());
  for (size_t i = 0; i < picks.size() && usual > 0; ++i) {
    for (const Equation& equation : picks[i].equations) {
      for (const Term& term : equation.terms) {
        sums[term.unknown] += std::abs(term.factor) * std::min(misfits[i] / usual, largestRatio);
        lengths[term.unknown] += std::abs(term.factor);
      }
    }
  }
  for (size_t i = 0; i < sums.size(); ++i) sums[i] = lengths[i] > 0 ? std::max(sums[i] / lengths[i], 1.0) : 1;
  return sums;
}

}  // namespace

Section nodeSection(const VelocityModel& model, std::span<const double> values) {
  Section section(stationsOn(model.ground, model.grid->x), model.grid->z, model.unit, Domain::Depth);
  std::copy_n(values.begin(), section.values().size(), section.values().begin());
  return section;
}

Deviations deviationsOf(const VelocityModel& model, const LeastSquares& system, std::span<const EquationGroup> picks,
                        std::span<const double> pending) {
  const NodeGrid& grid = *model.grid;
  std::vector<double> velocities(grid.nodeCount());
  std::vector<int> layers(grid.nodeCount());
  for (int node = 0; node < grid.nodeCount(); ++node) {
    const Point position = grid.position(node);
    layers[node] = model.layerAt(position.x, position.z);
    velocities[node] = model.velocityAt(position.x, position.z);
  }
  constexpr int draws = 32;
  std::vector<std::vector<double>> drawn(draws), errors(draws);
  parallelFor(draws, [&](int draw) {
    drawn[draw] = system.randomError(draw);
    errors[draw] = depthChanges(model, velocities, layers, drawn[draw]);
  });
  std::vector<double> deviations(grid.nodeCount()), ofVelocity(grid.nodeCount());
  if (!pending.empty()) deviations = depthChanges(model, velocities, layers, pending);

  // Beds thinner than a cell, which no grid resolves, move a depth by this share of the cell's height.
  constexpr double unresolvedShare = 0.02;
  // The equations take the picks' errors to be independent, but neighbours in offset and along a reflector share
  // theirs.
  constexpr double sharedErrors = 4;
  // What all picks share no fit can reveal: the error of v0, and of the wavelet's phase from near to far offsets.
  constexpr double systematicShare = 0.0015;
  const std::vector<double> misfits = localMisfits(model, picks);
  double excess = 1;  // a depth has the errors of all that lies above it
  for (int node = 0; node < grid.nodeCount(); ++node) {
    const int row = node % grid.z.count();
    excess = row == 0 ? misfits[node] : std::max(misfits[node], excess + (misfits[node] - excess) / (row + 1));
    double variance = std::pow(deviations[node], 2) + std::pow(unresolvedShare * grid.z.step(), 2);
    const Point position = grid.position(node);
    variance += std::pow(systematicShare * std::max(position.z - model.groundAt(position.x), 0.0), 2);
    for (const auto& error : errors) variance += std::pow(sharedErrors * excess * error[node], 2) / draws;
    deviations[node] = std::sqrt(variance);

    const auto changeIn = [&](std::span<const double> changes) { return changeAt(model, node, layers[node], changes); };
    variance = std::pow(systematicShare, 2) + (pending.empty() ? 0 : std::pow(changeIn(pending), 2));
    for (const auto& error : drawn) variance += std::pow(misfits[node] * changeIn(error), 2) / draws;
    ofVelocity[node] = std::sqrt(variance);
  }
  return {nodeSection(model, deviations), nodeSection(model, ofVelocity)};
}

Deviations uncheckedDeviations(const VelocityModel& model) {
  std::vector<double> deviations(model.grid->nodeCount());
  for (int node = 0; node < model.grid->nodeCount(); ++node) {
    const Point position = model.grid->position(node);
    deviations[node] = uncheckedShare * std::max(position.z - model.groundAt(position.x), model.grid->z.step());
  }
  return {nodeSection(model, deviations), nodeSection(model, std::vector(deviations.size(), uncheckedShare))};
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
