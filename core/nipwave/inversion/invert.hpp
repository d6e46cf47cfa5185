#pragma once

#include <functional>
#include <vector>

#include "nipwave/base/progress.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/inversion/inversion.hpp"

namespace nipwave {

/// The indices of the horizons that have enabled picks, shallowest first: one for each layer.
[[nodiscard]] std::vector<int> layerOrder(const std::vector<Horizon>& horizons);

/// Fills in v0, where it is empty, with the velocity at which the first horizon's NIP waves focus. That is right only
/// if the stack was made with the first layer's velocity, so pass the stack's v0 wherever it is known.
[[nodiscard]] InversionOptions resolved(const InversionOptions& options, const std::vector<Horizon>& horizons);

/// Throws Error if the picks have no K_NIP and the options give no velocity either.
void requireVelocityInformation(const std::vector<Horizon>& horizons, const InversionOptions& options);

/// The first stage of `invert` alone, for a quick look: no refinement, residuals or uncertainty.
[[nodiscard]] LayeredModel strippedLayers(const std::vector<Horizon>& horizons, const InversionOptions& options,
                                          Progress progress = {});

/// Finds one layer for each horizon: unfolds and smooths the picks, strips the layers from the top down, refines them
/// together, and estimates the uncertainty. `onLayer` sees the model each time a layer has been stripped.
/// With `wells`, those that agree with the picks then take part in a further refinement.
/// A layer that cannot be solved ends the model and sets `failure`; if it is the first, Error is thrown.
[[nodiscard]] Inversion invert(const std::vector<Horizon>& horizons, const InversionOptions& options,
                               Progress progress = {},
                               const std::function<void(const LayeredModel& soFar)>& onLayer = {},
                               std::span<const PlacedWell> wells = {});

}  // namespace nipwave
