#pragma once

#include "nipwave/inversion/joint_refinement.hpp"

namespace nipwave::inversion {

/// What all the picks together say of a gradient that the automatic law has left out.
struct LeftOutGradient {
  int layer = 0;
  int index = 0;  ///< among the law's unknowns
  double value = 0;
  double sigma = 0;
};

[[nodiscard]] std::vector<LeftOutGradient> leftOutGradients(JointRefinement refinement);

}  // namespace nipwave::inversion
