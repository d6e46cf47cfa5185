#pragma once

#include <span>

#include "nipwave/migration/depth/traveltime_table.hpp"
#include "nipwave/seismic/spectrum.hpp"

// The inner loops of Kirchhoff migration, in the vector instructions that the machine has.
namespace nipwave {

/// Taking the nearest of samples this fine loses 2.5% of the amplitude at the input's Nyquist frequency.
inline constexpr int oversampling = 4;

/// A filter that oversamples as it goes, by convolution: for traces of usual lengths that is ten times as fast as FFTs.
class OversamplingFilter {
 public:
  /// Of a frequency response, whose impulse response it cuts off `before` samples ahead and a few behind.
  OversamplingFilter(double sampleTime, const std::function<std::complex<double>(double)>& response, int before);

  /// Has `margin` zeros before and after the fine samples.
  [[nodiscard]] std::vector<float> apply(std::span<const float> trace, int margin) const;

 private:
  static constexpr int after = 8;
  std::vector<float> taps_;  ///< by input sample from the earliest, then by phase
};

/// A finely sampled trace is kept at several levels, so that a sample of the operator is a single look-up. For a trace
/// on its own, level k is smoothed by a triangle that reaches k * `widthStep` samples to either side. For a beam, the
/// levels are its slant stacks. Each level has a zero before its first sample and after its last.
struct FilterBankLayout {
  int samples = 0;
  int levels = 1;
  int widthStep = 1;

  [[nodiscard]] int levelSize() const { return samples + 2 + TableGrid::widestVector; }
  [[nodiscard]] int size() const { return levels * levelSize(); }
};

/// `trace` has zeros on both sides, for `layout.levels * layout.widthStep` samples and a vector.
void fillFilterBank(const float* trace, const FilterBankLayout& layout, std::span<float> bank);
/// One level as the weighted sum of `traces`, each of which may be read a vector past its end.
void stackIntoBank(std::span<const float* const> traces, std::span<const float> weights, const FilterBankLayout& layout,
                   int level, std::span<float> bank);

/// What is the same for every trace and column.
struct OperatorLayout {
  FilterBankLayout bank;
  Sampling time;  ///< of the bank's samples
  bool beams = false;
  /// By the size of the operator's slope along the midpoints; for beams by its slope along the receivers, from the
  /// middle level.
  float levelsPerSlope = 0;
  int cells = 0;  ///< padded
  int depthsPerCell = 1;
};

/// One trace's operator down one column of the image.
struct ColumnOperator {
  TableColumn source;
  TableColumn receiver;
  float sourceShift = 0;  ///< from the table's surface point to the source
  float receiverShift = 0;
  float delay = 0;     ///< added to the tables' times
  float variance = 0;  ///< of a beam's receivers
  float weight = 1;
  float muteRow = 0;            ///< the weight is zero down to this row
  float muteRise = 1;           ///< and then grows by this much a row, up to 1
  std::ptrdiff_t nextSums = 0;  ///< from this column's sums to those that will be added to next
};

/// Adds a trace to a column that is stored as the first depth of every cell, then the second of every cell, and so on.
/// That way times and weights are found once a cell, for a vector of cells at a time.
void addToColumn(const OperatorLayout& layout, const ColumnOperator& along, const float* bank, float* column);

}  // namespace nipwave
