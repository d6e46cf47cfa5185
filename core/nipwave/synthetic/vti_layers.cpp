#include "nipwave/synthetic/vti_layers.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace nipwave {
namespace {

/// The P wave's root of the Christoffel equation, which is quadratic in the square of the vertical slowness.
double verticalSlowness(const VtiLayer& layer, double p) {
  const double c33 = layer.vp0 * layer.vp0;
  const double c55 = layer.vs0 * layer.vs0;
  const double c11 = c33 * (1 + 2 * layer.epsilon);
  const double coupling = (c33 - c55) * (c33 * (1 + 2 * layer.delta) - c55);  // (c13 + c55)^2
  const double alongP = 1 - c11 * p * p;
  const double alongS = 1 - c55 * p * p;
  const double b = c33 * alongP + c55 * alongS + coupling * p * p;
  return std::sqrt(2 * alongP * alongS / (b + std::sqrt(b * b - 4 * c33 * c55 * alongP * alongS)));
}

}  // namespace

VtiLayer greenhornLayer(double eta) {
  constexpr double delta = -0.0505;
  const double vp0 = 2500 / std::sqrt(1 + 2 * delta);
  return {.thickness = 1000, .vp0 = vp0, .vs0 = 0.488 * vp0, .epsilon = delta + eta * (1 + 2 * delta), .delta = delta};
}

// The time is the maximum of tau(p) + p offset, found by golden section.
double reflectionTime(std::span<const VtiLayer> layers, double offset) {
  const auto timeOf = [&](double p) {
    double time = p * std::abs(offset);
    for (const VtiLayer& layer : layers) time += 2 * layer.thickness * verticalSlowness(layer, p);
    return time;
  };
  double low = 0;
  double high = std::numeric_limits<double>::infinity();
  for (const VtiLayer& layer : layers) high = std::min(high, 1 / (layer.vp0 * std::sqrt(1 + 2 * layer.epsilon)));
  for (int step = 0; step < 30; ++step) {
    const double kept = (high - low) / std::numbers::phi;
    if (timeOf(high - kept) < timeOf(low + kept)) {
      low = high - kept;
    } else {
      high = low + kept;
    }
  }
  return timeOf((low + high) / 2);
}

std::vector<Arrival> reflectionsOf(std::span<const VtiLayer> layers, double offset) {
  std::vector<Arrival> arrivals(layers.size());
  for (size_t i = 0; i < layers.size(); ++i) arrivals[i].time = reflectionTime(layers.first(i + 1), offset);
  return arrivals;
}

}  // namespace nipwave
