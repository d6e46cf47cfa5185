#pragma once

#include <span>

#include "nipwave/migration/depth/traveltime_table.hpp"

// The inner loops of Kirchhoff migration, in the vector instructions that the machine has.
namespace nipwave {

/// A finely sampled trace is kept at several levels of smoothing, so that a sample of the operator is a single look-up.
/// Level k is smoothed by a triangle that reaches k * `widthStep` samples to either side. Each level has a zero
/// before its first sample and after its last.
struct FilterBankLayout {
  int samples = 0;
  int levels = 1;
  int widthStep = 1;

  [[nodiscard]] int levelSize() const { return samples + 2 + TableGrid::widestVector; }
  [[nodiscard]] int size() const { return levels * levelSize(); }
};

void fillFilterBank(std::span<const float> trace, const FilterBankLayout& layout, std::span<float> bank);

/// What is the same for every trace and column.
struct OperatorLayout {
  FilterBankLayout bank;
  Sampling time;             ///< of the bank's samples
  float levelsPerSlope = 0;  ///< by the operator's slope along the midpoints
  int cells = 0;             ///< padded
  int depthsPerCell = 1;
};

/// One trace's operator down one column of the image.
struct ColumnOperator {
  TableColumn source;
  TableColumn receiver;
  float sourceShift = 0;  ///< from the table's surface point to the source
  float receiverShift = 0;
  float delay = 0;  ///< added to the tables' times
  float weight = 1;
  float muteRow = 0;   ///< the weight is zero down to this row
  float muteRise = 1;  ///< and then grows by this much a row, up to 1
};

/// Adds a trace to a column that is stored as the first depth of every cell, then the second of every cell, and so on.
/// That way times and weights are found once a cell, for a vector of cells at a time.
void addToColumn(const OperatorLayout& layout, const ColumnOperator& along, const float* bank, float* column);

}  // namespace nipwave
