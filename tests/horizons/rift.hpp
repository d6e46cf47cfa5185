#pragma once

#include <random>

#include "tests/horizons/sections.hpp"

namespace nipwave::test {

/// Beds that dip gently, cut by one normal fault that leans to the right. Its right side lies `drop` lower.
struct Rift {
  double drop = 0.06;
  double noise = 0.03;

  [[nodiscard]] static double faultAt(double time) { return 1700 + 400 * time; }
  /// Of the bed that lies at `time` on the first trace; absent in the gap that the fault opens.
  [[nodiscard]] Curve bed(double time) const {
    return [time, drop = drop](double x) {
      const double left = time + 2e-5 * x;
      if (x < faultAt(left)) return left;
      return x >= faultAt(left + drop) ? left + drop : absent;
    };
  }

  /// The bed at 1 s is the strongest.
  [[nodiscard]] Canvas canvas() const {
    Canvas drawn;
    std::mt19937 random(7);
    const auto share = [&] { return static_cast<double>(random()) / std::mt19937::max(); };
    for (double time = 0.3; time < 1.7; time += 0.02 + 0.04 * share()) {
      if (const double amplitude = 1.6 * share() - 0.8; std::abs(time - 1) > 0.03) drawn.event(bed(time), amplitude);
    }
    drawn.event(bed(1), 1.2).noise(noise);
    return drawn;
  }
};

}  // namespace nipwave::test
