#pragma once

#include "nipwave/seismic/section.hpp"
#include "nipwave/tomography/unknowns.hpp"

// How well picks determine a model. Sections are on the nodes of its grid.
namespace nipwave::tomography {

struct Deviations {
  Section depth;     ///< of that to which each point's vertical time converts
  Section velocity;  ///< as a share of it
};

/// Standard deviations, from random errors of the solution. `pending` is a change that the picks ask for and the model
/// has not taken, or is empty.
[[nodiscard]] Deviations deviationsOf(const VelocityModel& model, const LeastSquares& system,
                                      std::span<const EquationGroup> picks, std::span<const double> pending);

/// Where no pick has checked a model, its depths are taken to be off by this share.
inline constexpr double uncheckedShare = 0.1;
[[nodiscard]] Deviations uncheckedDeviations(const VelocityModel& model);

/// The number of rays through each node's cell, each counted by the weight of its pick.
[[nodiscard]] Section rayCoverage(const VelocityModel& model, std::span<const EquationGroup> picks);

/// One value for each node.
[[nodiscard]] Section nodeSection(const VelocityModel& model, std::span<const double> values);

}  // namespace nipwave::tomography
