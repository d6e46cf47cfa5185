#pragma once

#include "nipwave/inversion/estimate.hpp"

namespace nipwave::inversion {

/// One step of Hubral and Krey's layer stripping: sends a horizon's NIP waves down through the layers above, finds the
/// law that focuses them, and fits the base to their NIPs. `rule.law` is set.
/// Throws Error, with the reason, if the layer cannot be solved.
[[nodiscard]] LayerEstimate stripLayer(const Estimate& above, const Horizon& horizon, const LayerRule& rule,
                                       const InversionOptions& options);

}  // namespace nipwave::inversion
