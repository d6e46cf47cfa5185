#pragma once

#include <cmath>
#include <functional>
#include <vector>

#include "nipwave/horizons/horizon.hpp"

namespace nipwave::test {

inline constexpr double overburdenVelocity = 2000;

/// A plane at 1500 m with a Gaussian trough at each centre, narrow enough to fold its reflection into a bow-tie.
inline std::function<double(double)> troughs(const std::vector<double>& centres, double relief = 250,
                                             double width = 550) {
  return [=](double x) {
    double z = 1500;
    for (const double centre : centres) z += relief * std::exp(-std::pow((x - centre) / width, 2));
    return z;
  };
}

/// The normal rays of a reflector under a constant velocity that emerge at multiples of `spacing`, in reflector order.
/// Branches are numbered from 0.
inline std::vector<Pick> normalRays(const std::function<double(double)>& depth, double length, double spacing = 25) {
  const auto rayFrom = [&](double x) {
    const double z = depth(x), slope = depth(x + 0.5) - depth(x - 0.5), path = z * std::hypot(1, slope);
    return Pick{x + z * slope, 2 * path / overburdenVelocity, degrees(std::atan(slope)), 1 / path};
  };
  constexpr double step = 0.25;
  std::vector<Pick> picks;
  int branch = 0;
  Pick last = rayFrom(-0.1);
  for (int i = 1; i * step < length + 1; ++i) {
    Pick ray = rayFrom(i * step - 0.1);
    if ((ray.x < last.x) != (branch % 2 == 1)) ++branch;
    const double station = std::floor(std::max(ray.x, last.x) / spacing) * spacing;
    const double share = (station - last.x) / (ray.x - last.x);
    if (station > std::min(ray.x, last.x) && station >= 0 && station <= length)
      picks.push_back({.x = station,
                       .t0 = std::lerp(last.t0, ray.t0, share),
                       .beta = std::lerp(last.beta, ray.beta, share),
                       .kNip = ray.kNip,
                       .branch = branch});
    last = ray;
  }
  return picks;
}

}  // namespace nipwave::test
