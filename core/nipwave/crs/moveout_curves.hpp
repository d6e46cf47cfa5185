#pragma once

#include <cstdint>
#include <vector>

#include "nipwave/crs/scan_grid.hpp"

namespace nipwave::crs {

/// Where NMO reads a trace depends on one number, h √c. So a table of curves, one for each whole number of samples
/// that it can be, serves every trace and every c. All in samples of the scan.
class MoveoutCurves {
 public:
  /// For the zero-offset times `samples`, whose count is a multiple of mostLanes and which may lie outside the record.
  MoveoutCurves(const Plan& plan, const ScanGrid& grid, IndexRange samples);

  /// Where in positions() the curves start, for ascending half offsets up to the first that is muted throughout.
  void select(std::span<const float> halfOffsets, double c, std::vector<std::int32_t>& starts) const;
  /// The nearest sample of the trace; its bitwise complement where the trace is muted or has ended.
  [[nodiscard]] const std::int32_t* positions() const { return positions_.data(); }

  /// Of a table whose times end at `lastTime`.
  [[nodiscard]] static int curveCount(const Plan& plan, const ScanGrid& grid, double lastTime);

 private:
  double step_;
  int length_;
  int curves_;
  std::vector<std::int32_t> positions_;
};

}  // namespace nipwave::crs
