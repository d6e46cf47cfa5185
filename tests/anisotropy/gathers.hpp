#pragma once

#include <cmath>
#include <vector>

#include "nipwave/anisotropy/fit.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "nipwave/synthetic/vti_layers.hpp"

namespace nipwave::test {

/// With no shear stiffness, the elastic equations give the acoustic moveout exactly.
inline VtiLayer acousticLayer(double t0, double vNmo, double eta) { return {t0 * vNmo / 2, vNmo, 0, eta, 0}; }

inline std::vector<vti::TimePick> exactTimes(const std::vector<VtiLayer>& layers, double maxOffset) {
  std::vector<vti::TimePick> picks;
  for (int i = 1; 50 * i <= maxOffset; ++i) picks.push_back({50.0 * i, reflectionTime(layers, 50.0 * i)});
  return picks;
}

/// A line over flat layers, of `cmps` gathers with a trace every 100 m of offset, 50 m apart.
inline Example flatLine(const std::vector<VtiLayer>& layers, double maxOffset = 4000, int cmps = 1) {
  Example line{.name = "layers",
               .moveout = [layers](double source, double receiver) { return reflectionsOf(layers, receiver - source); },
               .acquisition = {Sampling(cmps, 50), 50, {}, Sampling(551, 0.004)}};
  for (int i = 1; 100 * i <= maxOffset; ++i) line.acquisition.offsets.push_back(100 * i);
  return line;
}

}  // namespace nipwave::test
