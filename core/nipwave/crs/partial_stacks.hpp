#pragma once

#include <cstdint>
#include <vector>

#include "nipwave/crs/analytic_gather.hpp"
#include "nipwave/crs/moveout_curves.hpp"

namespace nipwave::crs {

/// The CRS traveltime splits as t² = T(m)² + c h². So for one c, each CMP is NMO-stacked once, and every dip and bend
/// at every neighbouring CMP is a sum of shifted rows of those partial stacks.
class PartialStacks {
 public:
  /// For scans at ascending `cmps` and at `knots`, whose count is a multiple of mostLanes. All arguments must outlive
  /// it.
  PartialStacks(const Plan& plan, const ScanGrid& grid, const CmpWindow<AnalyticGather>& gathers,
                std::span<const Station> stations, std::span<const int> cmps, IndexRange knots);

  /// Stacks every CMP with one of the grid's values of c.
  void stack(int moveout);
  /// By dip, then by knot: the stack's power at the best bend, in units of the power that noise gives, and that bend.
  /// `place` is an index into `cmps`.
  void scan(size_t place, float* score, std::int32_t* bend) const;

 private:
  /// Where the rows of one CMP's aperture are read, for each trial.
  struct Layout {
    int firstRow = 0;
    int fold = 0;
    std::vector<float> displacements;
    int table = 0;  ///< index into shifts_
  };

  [[nodiscard]] Layout layoutOf(std::span<const Station> stations, int cmp) const;
  [[nodiscard]] std::vector<std::int32_t> shiftsFor(std::span<const float> displacements) const;

  const Plan& plan_;
  const ScanGrid& grid_;
  const CmpWindow<AnalyticGather>& gathers_;
  IndexRange rows_;
  IndexRange knots_;
  // A row is kept as one piece for each sample between two knots, so that any shift of it is contiguous over knots.
  int spacing_;  ///< of the knots, in samples of the scan
  int margin_;   ///< in knots
  int pieceLength_;
  MoveoutCurves curves_;
  int moveout_ = 0;
  std::vector<Packed> stacks_;
  std::vector<Layout> layouts_;
  std::vector<std::vector<std::int32_t>> shifts_;  ///< shared by neighbours where the line is regular
};

}  // namespace nipwave::crs
