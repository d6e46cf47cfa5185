#pragma once

#include "nipwave/migration/depth/residual_moveout.hpp"

namespace nipwave {

/// How finely `gatherEvents` needs its gather sampled.
inline constexpr int samplesPerPeriod = 10;

struct GatherEvent {
  double time = 0;
  double semblance = 0;
  std::vector<MoveoutSample> samples;
};

/// The events of one image gather in vertical time, whose stations' x are offsets and whose muted samples are zero.
/// `offsetLimits` has the largest offset to use at each sample, and `reach` is the largest moveout, in periods.
[[nodiscard]] std::vector<GatherEvent> gatherEvents(const Section& gather, std::span<const double> offsetLimits,
                                                    double reach);

}  // namespace nipwave
