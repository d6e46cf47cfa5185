#pragma once

#include <array>
#include <string>

#include "nipwave/base/interval.hpp"

// Reflection traveltimes in media with a vertical axis of symmetry. Equation numbers are those of Aleixo, Schleicher
// and Costa. The normalised offset x is the whole offset over t0 v_nmo, and the normalised time is t / t0.
namespace nipwave::vti {

struct Moveout {
  double t0 = 0;  ///< two-way
  double vNmo = 0;
  double eta = 0;

  [[nodiscard]] constexpr double normalised(double offset) const { return offset / (t0 * vNmo); }
  bool operator==(const Moveout&) const = default;
};

enum class MoveoutLaw { Hyperbolic, AlkhalifahTsvankin, B1, B2, B3, B4, B5, Fomel, Acoustic };
inline constexpr int moveoutLawCount = 9;

/// Every law is single-valued here. The acoustic wavefront folds below -3/8.
inline constexpr Interval etaLimits{-0.25, 1};

[[nodiscard]] std::string labelOf(MoveoutLaw law);

/// Equations 8 to 12, for the laws B1 to B5.
[[nodiscard]] double factorB(MoveoutLaw law, double eta);

/// The acoustic law, which has no closed form, is solved to 1e-9.
[[nodiscard]] double normalisedTime(MoveoutLaw law, double x, double eta);
[[nodiscard]] double traveltime(MoveoutLaw law, const Moveout& moveout, double offset);

/// A law at one eta, tabulated for scans as t^2 = 1 + x^2 r(x^2). Times are good to 1e-4 of themselves.
class MoveoutTable {
 public:
  MoveoutTable(MoveoutLaw law, double eta);

  [[nodiscard]] double eta() const { return eta_; }
  /// r, which falls from about 1 to 1 / (1 + 2 eta).
  [[nodiscard]] float slownessRatio(float xSquared) const {
    const float position = cells * xSquared / (knee_ + xSquared);
    const int below = static_cast<int>(position);
    return ratios_[below] + (position - static_cast<float>(below)) * (ratios_[below + 1] - ratios_[below]);
  }

 private:
  static constexpr int cells = 128;

  double eta_;
  float knee_;  ///< the x^2 in the middle of the table
  std::array<float, cells + 2> ratios_{};
};

}  // namespace nipwave::vti
