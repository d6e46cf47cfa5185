#pragma once

#include <span>
#include <vector>

#include "nipwave/model/layered_model.hpp"

// Every ray from a source on the surface to receivers on the surface. Receivers ascend in x, and `arrivals` has one
// list for each, which is added to. Times are good to 0.1 ms.
namespace nipwave {

struct Arrival {
  double time = 0;
  double amplitude = 1;
  /// The ray has touched a caustic, which advances the phase of every frequency by 90 degrees.
  bool turned = false;
};

/// The primary reflections from the base of `layer`. Amplitudes are those of a reflection coefficient of 1, gained
/// for spreading at the surface velocity, and at most 2, where ray theory would let a caustic make them infinite.
void addReflections(const LayeredModel& model, int layer, double source, std::span<const double> receivers,
                    std::span<std::vector<Arrival>> arrivals);

/// The waves that a point scatters, equally in all directions.
void addDiffractions(const LayeredModel& model, Point scatterer, double source, std::span<const double> receivers,
                     std::span<std::vector<Arrival>> arrivals);

}  // namespace nipwave
