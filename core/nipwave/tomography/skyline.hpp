#pragma once

#include <span>
#include <vector>

#include "nipwave/base/paging.hpp"

namespace nipwave::tomography {

/// The lower triangle of a symmetric matrix, with each row stored from its first entry that is not zero. Cholesky's
/// factor fits in the same room, so for unknowns that are coupled only within a spread's length, time and memory grow
/// in proportion to the line.
class SkylineMatrix {
 public:
  /// Rows are kept in panels of this many, interleaved, so that a vector instruction works on a whole panel.
  static constexpr int panel = 8;

  /// All zero.
  explicit SkylineMatrix(std::span<const int> firstColumns);
  /// Of memory: none if it would be paged, which costs little as it is worked through from end to end.
  [[nodiscard]] static double bytes(std::span<const int> firstColumns);

  /// `entries` end at the diagonal.
  void setRow(int row, std::span<const double> entries);

  /// Replaces the matrix by L, where L L^T was the matrix. False if that was not positive definite.
  [[nodiscard]] bool factorise();
  /// After `factorise`: x for L L^T x = values.
  [[nodiscard]] std::vector<double> solve(std::vector<double> values) const;
  /// After `factorise`: x for L^T x = values. Of white noise, that is a sample whose covariance is the inverse matrix.
  [[nodiscard]] std::vector<double> solveUpper(std::vector<double> values) const;

 private:
  [[nodiscard]] size_t index(int row, int column) const {
    return starts_[row / panel] + static_cast<size_t>(column - first_[row / panel]) * panel + row % panel;
  }
  [[nodiscard]] bool finishTile(int rows, int columns);

  int size_;
  std::vector<int> first_;  ///< by panel: its first column, a multiple of `panel`
  std::vector<size_t> starts_;
  std::vector<double, PagedAllocator<double>> values_;
};

}  // namespace nipwave::tomography
