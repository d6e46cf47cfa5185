#include "nipwave/tomography/skyline.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/sampling.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "nipwave/tomography/skyline.cpp"
#include <hwy/foreach_target.h>  // must come before highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace nipwave::tomography::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

/// tile -= a b^T, for `length` columns of two panels. Nearly all of a factorisation's time is spent here.
void subtractPanelProduct(const double* a, const double* b, int length, double* tile) {
  constexpr int panel = SkylineMatrix::panel;
  const hn::CappedTag<double, panel> d;
  for (size_t lane = 0; lane < panel; lane += hn::Lanes(d)) {
    auto s0 = hn::Zero(d), s1 = s0, s2 = s0, s3 = s0, s4 = s0, s5 = s0, s6 = s0, s7 = s0;
    for (int k = 0; k < length * panel; k += panel) {
      const auto column = hn::LoadU(d, a + k + lane);
      s0 = hn::MulAdd(column, hn::Set(d, b[k]), s0);
      s1 = hn::MulAdd(column, hn::Set(d, b[k + 1]), s1);
      s2 = hn::MulAdd(column, hn::Set(d, b[k + 2]), s2);
      s3 = hn::MulAdd(column, hn::Set(d, b[k + 3]), s3);
      s4 = hn::MulAdd(column, hn::Set(d, b[k + 4]), s4);
      s5 = hn::MulAdd(column, hn::Set(d, b[k + 5]), s5);
      s6 = hn::MulAdd(column, hn::Set(d, b[k + 6]), s6);
      s7 = hn::MulAdd(column, hn::Set(d, b[k + 7]), s7);
    }
    double* entries = tile + lane;
    for (const auto sum : {s0, s1, s2, s3, s4, s5, s6, s7}) {
      hn::StoreU(hn::LoadU(d, entries) - sum, d, entries);
      entries += panel;
    }
  }
}

}  // namespace nipwave::tomography::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace nipwave::tomography {
namespace {

std::vector<int> firstOfPanels(std::span<const int> firstColumns) {
  constexpr size_t panel = SkylineMatrix::panel;
  std::vector<int> first;
  for (size_t row = 0; row < firstColumns.size(); row += panel) {
    const int least = std::ranges::min(firstColumns.subspan(row, std::min(panel, firstColumns.size() - row)));
    first.push_back(least - least % SkylineMatrix::panel);
  }
  return first;
}

std::vector<size_t> startsOfPanels(std::span<const int> first) {
  constexpr size_t panel = SkylineMatrix::panel;
  std::vector<size_t> starts{0};
  for (size_t i = 0; i < first.size(); ++i) starts.push_back(starts.back() + ((i + 1) * panel - first[i]) * panel);
  return starts;
}

}  // namespace

HWY_EXPORT(subtractPanelProduct);

SkylineMatrix::SkylineMatrix(std::span<const int> firstColumns)
    : size_(static_cast<int>(firstColumns.size())),
      first_(firstOfPanels(firstColumns)),
      starts_(startsOfPanels(first_)),
      values_(starts_.back()) {
  for (int padding = size_; padding % panel != 0; ++padding) values_[index(padding, padding)] = 1;
}

double SkylineMatrix::bytes(std::span<const int> firstColumns) {
  const auto size = static_cast<double>(sizeof(double) * startsOfPanels(firstOfPanels(firstColumns)).back());
  return Paging::pages(size) ? 0 : size;
}

void SkylineMatrix::setRow(int row, std::span<const double> entries) {
  double* first = &values_[index(row, row + 1 - static_cast<int>(entries.size()))];
  for (size_t i = 0; i < entries.size(); ++i) first[i * panel] = entries[i];
}

bool SkylineMatrix::factorise() {
  // A few panels at a time, so that each earlier panel is fetched from memory once for them all.
  constexpr int together = 8 * panel;
  const auto subtract = &HWY_DYNAMIC_DISPATCH(subtractPanelProduct);
  const auto eliminate = [&](IndexRange ownRows, IndexRange ownColumns) {
    for (int columns = ownColumns.begin; columns < ownColumns.end; columns += panel) {
      for (int rows = std::max(ownRows.begin, columns); rows < ownRows.end; rows += panel) {
        if (columns < first_[rows / panel]) continue;
        const int from = std::max(first_[rows / panel], first_[columns / panel]);
        subtract(&values_[index(rows, from)], &values_[index(columns, from)], columns - from,
                 &values_[index(rows, columns)]);
        if (!finishTile(rows, columns)) return false;
      }
    }
    return true;
  };
  // Left of a band of rows, each needs only rows that are finished, so threads can share the band.
  const int shares = std::min(threadCount(), 4);
  for (int top = 0; top < size_; top += shares * together) {
    const int end = std::min(top + shares * together, size_);
    const int leftmost = *std::min_element(first_.begin() + top / panel, first_.begin() + (end - 1) / panel + 1);
    parallelFor(shares, [&](int share) {
      eliminate({top + share * together, std::min(top + (share + 1) * together, end)}, {leftmost, top});
    });
    if (!eliminate({top, end}, {top, end})) return false;
  }
  return true;
}

/// Solves for a tile from which the products of all tiles to its left have been taken.
bool SkylineMatrix::finishTile(int rows, int columns) {
  double* tile = &values_[index(rows, columns)];
  const double* diagonal = &values_[index(columns, columns)];
  for (int j = 0; j < panel; ++j) {
    std::array<double, panel> column{};
    std::copy_n(tile + j * panel, panel, column.begin());
    for (int k = 0; k < j; ++k) {
      for (int i = 0; i < panel; ++i) column[i] -= tile[k * panel + i] * diagonal[k * panel + j];
    }
    if (rows == columns && !(column[j] > 0)) return false;
    const double scale = 1 / (rows == columns ? std::sqrt(column[j]) : diagonal[j * panel + j]);
    if (rows == columns) std::fill_n(column.begin(), j, 0);
    for (int i = 0; i < panel; ++i) tile[j * panel + i] = column[i] * scale;
  }
  return true;
}

std::vector<double> SkylineMatrix::solve(std::vector<double> values) const {
  values.resize(first_.size() * panel);
  for (int rows = 0; rows < size_; rows += panel) {
    std::array<double, panel> sums{};
    const double* entries = &values_[starts_[rows / panel]];
    for (int column = first_[rows / panel]; column < rows + panel; ++column, entries += panel) {
      if (column >= rows) values[column] = (values[column] - sums[column - rows]) / entries[column - rows];
      for (int i = 0; i < panel; ++i) sums[i] += entries[i] * values[column];
    }
  }
  return solveUpper(std::move(values));
}

std::vector<double> SkylineMatrix::solveUpper(std::vector<double> values) const {
  values.resize(first_.size() * panel);
  for (int rows = static_cast<int>(values.size()) - panel; rows >= 0; rows -= panel) {
    std::array<double, panel> solved{};
    const double* entries = &values_[index(rows, rows + panel - 1)];
    for (int column = rows + panel - 1; column >= first_[rows / panel]; --column) {
      double sum = 0;
      for (int i = 0; i < panel; ++i) sum += entries[i] * solved[i];
      values[column] -= sum;
      if (column >= rows) solved[column - rows] = values[column] /= entries[column - rows];
      if (column > first_[rows / panel]) entries -= panel;
    }
  }
  values.resize(size_);
  return values;
}

}  // namespace nipwave::tomography
#endif
