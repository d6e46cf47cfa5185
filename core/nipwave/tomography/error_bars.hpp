#pragma once

#include "nipwave/tomography/tomography.hpp"

// What a tomography says of its errors, carried to other grids and to other models.
namespace nipwave {

/// One of a tomography's sections on another grid; zero beyond its own.
[[nodiscard]] Section mapOnGrid(const Section& map, std::vector<Station> stations, const Sampling& z);
/// The same for `sigmaZ`, which beyond its own grid grows by a tenth of the distance.
[[nodiscard]] Section depthDeviationGrid(const Section& sigmaZ, std::vector<Station> stations, const Sampling& z);

/// The standard deviation of any model's depths: the tomography's own, widened by how far the two models put the same
/// vertical time apart. Without a tomography no gather has checked the model, and it is a tenth of the depth.
[[nodiscard]] Section depthDeviationOf(const VelocityModel& model, const Tomography* tomography,
                                       std::vector<Station> stations, const Sampling& z);

}  // namespace nipwave
