#pragma once

#include <span>

#include "nipwave/inversion/law_unknowns.hpp"
#include "nipwave/model/rays.hpp"

namespace nipwave::inversion {

/// A NIP wave that has been sent back down as far as the top of the layer to be solved.
struct Arrival {
  Wavefront wave;  ///< before it refracts; its q was one at the surface
  Shape top;
  VelocityLaw above;
  double timeLeft = 0;
  double trust = 1;  ///< the share of its weight that it keeps

  /// The wave when its time is up. It has focused if q is zero; otherwise q is about the relative error of K_NIP.
  [[nodiscard]] std::optional<Wavefront> endIn(const VelocityLaw& law) const;
};

/// The law that best focuses the waves, by robust least squares within the rule's bounds. `rule.law` is set.
/// Throws Error, with the reason, if no plausible velocity does.
[[nodiscard]] LawUnknowns focus(std::span<const Arrival> arrivals, const LayerRule& rule, double surfaceVelocity);

}  // namespace nipwave::inversion
