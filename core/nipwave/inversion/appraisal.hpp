#pragma once

#include "nipwave/inversion/joint_refinement.hpp"

namespace nipwave::inversion {

/// The model as far as rays reached, with its standard deviations, the fit of every pick, and notes on what to doubt.
/// `order` gives each layer's horizon.
[[nodiscard]] Inversion appraise(const JointRefinement& refinement, const std::vector<Horizon>& horizons,
                                 const std::vector<int>& order, const InversionOptions& options);

/// The model as far as rays reached, and no more.
[[nodiscard]] LayeredModel reachedModel(const Estimate& estimate, LengthUnit unit);

}  // namespace nipwave::inversion
