#pragma once

#include <optional>
#include <span>
#include <vector>

#include "nipwave/anisotropy/fit.hpp"
#include "nipwave/anisotropy/gather.hpp"

namespace nipwave::vti {

/// A reflection as measured on the traces.
struct Reflection {
  Track track;  ///< the acoustic moveout that follows it
  /// By ascending offset, as they would be on the gather's central CMP. Outliers and silent traces have none.
  std::vector<TimePick> picks;
  Coherence sums;
  Interval extent;       ///< of its wavelet, in seconds from the track
  double nearShare = 0;  ///< its amplitude on the nearest third of the traces, over that on all
};

/// Measures an event's time on each trace, by correlation with the stack of the others, starting within a quarter of a
/// period of it. Times are those of the wavelet's centre if that puts t0 in `t0Range`, or else of the nearest peak or
/// trough. Traces on which one of `others` interferes are left out. Nothing if too few traces show it there.
[[nodiscard]] std::optional<Reflection> measureReflection(const FineGather& gather, const Track& guess, double maxRatio,
                                                          Interval t0Range, std::span<const Reflection> others = {});

}  // namespace nipwave::vti
