#pragma once

#include "nipwave/base/parameter.hpp"

namespace nipwave {

struct TomographyOptions {
  int iterations = 8;  ///< the most updates from the image gathers
  double smoothing = 1;
  std::optional<double> cell;   ///< the height of the grid's cells
  std::optional<double> depth;  ///< of the grid's bottom

  bool operator==(const TomographyOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(TomographyOptions& options);

}  // namespace nipwave
