#pragma once

#include "nipwave/inversion/observations.hpp"

namespace nipwave::inversion {

/// How the hyperbola that best fits a reflection over a spread differs from the one that touches it at zero offset.
struct SpreadBias {
  double time = 0;       ///< added to the one-way time
  double curvature = 1;  ///< the factor on K_NIP
};

/// For the normal ray from `nipX` on the base of `layer`, with offsets spread evenly up to `spread`. Nothing if the
/// rays to those offsets cannot be found.
[[nodiscard]] std::optional<SpreadBias> spreadBias(const LayeredModel& model, int layer, double nipX, double spread,
                                                   double v0);

/// Corrects those picks of the model's last layer whose spread is known. Returns whether there were any.
bool removeSpreadBias(std::vector<Observation>& observations, const LayeredModel& model, double v0);

}  // namespace nipwave::inversion
