#pragma once

#include "nipwave/inversion/tomography.hpp"

namespace nipwave::inversion {

/// What all the picks together say of a gradient that the automatic law has left out.
struct LeftOutGradient {
  int layer = 0;
  int index = 0;  ///< among the law's unknowns
  double value = 0;
  double sigma = 0;
};

[[nodiscard]] std::vector<LeftOutGradient> leftOutGradients(Tomography tomography);

}  // namespace nipwave::inversion
