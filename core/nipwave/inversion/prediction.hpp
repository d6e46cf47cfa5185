#pragma once

#include <vector>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/layered_model.hpp"

namespace nipwave {

/// What a CRS stack made with `v0` would show of the normal ray from `nipX` on the base of a layer. Nothing if the ray
/// does not reach the surface.
[[nodiscard]] std::optional<Pick> predictedPick(const LayeredModel& model, int layer, double nipX, double v0);

/// The picks from all the samples of a layer's base, in order along it, so a bow-tie comes unfolded. The branch number
/// goes up wherever the curve breaks, at a gap or a ray that is lost. They emerge at the ground, or else at the datum.
[[nodiscard]] std::vector<Pick> predictedPicks(const LayeredModel& model, int layer, double v0,
                                               const std::optional<Interface>& ground = {});

}  // namespace nipwave
