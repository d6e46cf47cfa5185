#pragma once

#include <vector>

#include "nipwave/anisotropy/gather.hpp"
#include "nipwave/anisotropy/options.hpp"
#include "nipwave/base/progress.hpp"

// Semblance over trial moveouts. Options are resolved.
namespace nipwave::vti {

struct Trial {
  Moveout moveout;
  Coherence sums;
};

/// The most coherent acoustic moveout from `t0`, on a grid whose curves lie a third of a period apart. Its count of
/// traces is zero if no trial has enough of them.
[[nodiscard]] Trial bestTrialAt(const FineGather& gather, double t0, Interval velocities, double maxRatio);
/// The same for every half period of the options' times.
[[nodiscard]] std::vector<Trial> bestTrials(const FineGather& gather, const EtaOptions& options, Progress progress);

/// Hyperbolic semblance on the short spread, less what noise would give. Each station's x is a velocity.
[[nodiscard]] Section velocitySpectrum(const FineGather& gather, const EtaOptions& options, LengthUnit unit,
                                       Progress progress = {});

/// The semblance at an event's t0, around its v_nmo. Each station's x is a velocity, and the vertical axis is eta.
[[nodiscard]] Section semblanceMap(const FineGather& gather, const Track& event, const EtaOptions& options,
                                   LengthUnit unit);

}  // namespace nipwave::vti
