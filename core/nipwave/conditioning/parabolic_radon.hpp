#pragma once

#include <span>

#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// A gather after NMO as a sum of parabolas t = t0 + q s, where s is the squared offset as a share of the largest.
struct ParabolicRadon {
  Sampling moveouts;  ///< the values of q
  double highestFrequency = 0;
  double damping = 0.01;  ///< of the least squares, against the diagonal

  /// The part of the gather whose parabolas have q above `cut`. Each frequency's system is Toeplitz, whatever the
  /// offsets.
  [[nodiscard]] Section curvedPart(const Section& gather, std::span<const double> shares, double cut) const;
};

}  // namespace nipwave
