#pragma once

#include <array>
#include <optional>
#include <vector>

#include "nipwave/inversion/law_unknowns.hpp"
#include "nipwave/model/rays.hpp"

namespace nipwave::inversion {

/// A difference between two NIP waves at the surface. That of the curvatures is the logarithm of their ratio.
using Misfit = std::array<double, 4>;
enum Attribute { Position, Time, Angle, Curvature, AttributeCount };

/// Curvatures of opposite sign differ by a large, finite amount; an absent one leaves its misfit absent.
[[nodiscard]] Misfit difference(const Emergence& a, const Emergence& b);

/// The NIP wave from the base of a layer, as it emerges.
[[nodiscard]] std::optional<Emergence> emergeFrom(const LayeredModel& model, int layer, double nipX, double v0,
                                                  RayPath* path = nullptr);

struct Match {
  double nipX = 0;
  Misfit misfit{};  ///< picked minus predicted
};

/// The normal ray, near the one from `nipX`, that best explains a pick's position, time and angle with these weights.
/// Asking for the position alone would fail at the cusps of a bow-tie.
[[nodiscard]] std::optional<Match> matchRay(const LayeredModel& model, int layer, double nipX, const Emergence& pick,
                                            const Misfit& weights, double v0);

/// The derivatives of a normal ray's attributes by what it meets in one layer.
struct LegSensitivity {
  double baseX = 0;  ///< where it leaves the layer's base
  Misfit byDepth{};
  Misfit bySlope{};
  Misfit byBend{};
  std::array<Misfit, LawUnknowns::Count> byLaw{};
};

/// From the top layer down. The NIP slides along the reflector as `matchRay` would move it. Empty without a ray.
[[nodiscard]] std::vector<LegSensitivity> sensitivities(const LayeredModel& model, const std::vector<LawUnknowns>& laws,
                                                        int layer, double nipX, const Misfit& weights, double v0);

}  // namespace nipwave::inversion
