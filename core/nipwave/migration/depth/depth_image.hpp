#pragma once

#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// One position of the image as each class of offsets sees it. In the right model its events are flat.
struct ImageGather {
  double x = 0;
  Section traces;  ///< each station's x is the class's mean |offset|
};

struct DepthImage {
  Section image;
  /// Ascending in x. None for a poststack image.
  std::vector<ImageGather> gathers;
  /// The migration's parameters, with those derived from the data filled in.
  Settings settings;
};

}  // namespace nipwave
