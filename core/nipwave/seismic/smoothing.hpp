#pragma once

#include <array>

#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// Gaussian means. Deviations are in samples and traces; near an end, the mean is of what lies within.
[[nodiscard]] std::vector<float> blurred(std::span<const float> trace, double deviation);
void blur(Section& section, double acrossTraces, double alongTraces);

/// The weights of cubic convolution for four samples, at the share `u` of the way from the second to the third.
[[nodiscard]] inline std::array<float, 4> cubicWeights(float u) {
  const float w = 1 - u;
  return {-u * w * w / 2, 1 + u * u * (1.5F * u - 2.5F), 1 + w * w * (1.5F * w - 2.5F), -w * u * u / 2};
}

}  // namespace nipwave
