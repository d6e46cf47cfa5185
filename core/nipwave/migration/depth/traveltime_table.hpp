#pragma once

#include <vector>

#include "nipwave/base/sampling.hpp"
#include "nipwave/model/velocity_field.hpp"

namespace nipwave {

/// Tables have the image's columns, but one row for every few of its depths. A cell is the depths from a row to the
/// next.
struct TableGrid {
  /// Columns are padded, so that the widest vector can start at any cell.
  static constexpr int widestVector = 16;

  TableGrid(const Sampling& imageX, const Sampling& imageZ);

  [[nodiscard]] int cells() const { return rows.count() - 1; }
  [[nodiscard]] int paddedCells() const { return cells() + widestVector - 1; }
  [[nodiscard]] int paddedRows() const { return paddedCells() + 1; }

  Sampling columns;
  int depthsPerCell;
  Sampling rows;
};

/// One column of a table, by row.
struct TableColumn {
  const float* time;    ///< one-way; far beyond any trace's end where no ray arrives
  const float* slope;   ///< the time's derivative by the position of the surface point
  const float* weight;  ///< this leg's factor of the summation weight; zero where no ray arrives
  int firstRow;         ///< no row above it has a weight
};

/// The waves from one surface point to the image, by ray tracing. Where several rays arrive it keeps the earliest;
/// there are no head waves and no turning rays.
class TraveltimeTable {
 public:
  /// Covers the columns within `reach` of `origin`. `maxAngle` is in radians from the vertical.
  TraveltimeTable(const VelocityField& field, const TableGrid& grid, Point origin, double reach, double maxAngle);
  /// The same with rays in closed form, for a model that has no grid.
  TraveltimeTable(const VelocityModel& layers, const TableGrid& grid, Point origin, double reach, double maxAngle);

  [[nodiscard]] static double bytes(const TableGrid& grid, double reach);

  [[nodiscard]] IndexRange columns() const { return columns_; }
  [[nodiscard]] TableColumn column(int index) const {
    const float* time = &values_[start(index)];
    return {time, time + rows_, time + 2 * rows_, firstRows_[index - columns_.begin]};
  }

 private:
  template <typename Ray>
  class Fan;

  TraveltimeTable(const TableGrid& grid, double origin, double reach);

  [[nodiscard]] size_t start(int column) const { return static_cast<size_t>(column - columns_.begin) * 3 * rows_; }

  IndexRange columns_;
  int rows_;
  std::vector<float> values_;
  std::vector<int> firstRows_;
};

}  // namespace nipwave
