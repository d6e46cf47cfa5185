#pragma once

#include "nipwave/inversion/estimate.hpp"
#include "nipwave/wells/intervals.hpp"

namespace nipwave::inversion {

/// Where each layer's unknowns begin.
struct LayerOffsets {
  int law = 0;
  int base = 0;
};

/// A layered model's vertical two-way time over a stretch of a well.
struct WellTime {
  double time = 0;
  std::vector<Term> derivatives;  ///< by the free unknowns
};

/// `model` is the estimate's working model.
[[nodiscard]] WellTime wellTime(const Estimate& estimate, const LayeredModel& model, const WellInterval& interval,
                                std::span<const LayerOffsets> offsets);

}  // namespace nipwave::inversion
