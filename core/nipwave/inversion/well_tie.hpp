#pragma once

#include "nipwave/inversion/joint_refinement.hpp"

namespace nipwave::inversion {

/// Refines `blind`, the result of `refinement`, with the wells that an isotropic earth can explain.
[[nodiscard]] Inversion tiedToWells(const Inversion& blind, JointRefinement refinement,
                                    const std::vector<Horizon>& horizons, std::span<const PlacedWell> wells,
                                    Progress progress);

}  // namespace nipwave::inversion
