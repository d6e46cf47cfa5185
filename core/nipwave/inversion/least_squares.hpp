#pragma once

#include <optional>
#include <span>
#include <vector>

namespace nipwave::inversion {

/// One unknown's share in a linear combination.
struct Term {
  int unknown = 0;
  double factor = 0;
};

/// A symmetric matrix of which few entries are stored; the others read as zero.
class SparseSymmetric {
 public:
  SparseSymmetric() = default;
  explicit SparseSymmetric(int size) : rows_(size) {}

  [[nodiscard]] int size() const { return static_cast<int>(rows_.size()); }
  [[nodiscard]] double at(int i, int j) const;
  [[nodiscard]] double& entry(int i, int j);
  /// Adds `scale` times the terms to row i. None lies past the diagonal, and it is quickest if they ascend.
  void addToRow(int i, std::span<const Term> terms, double scale);
  /// The entries up to the diagonal, ascending.
  [[nodiscard]] const std::vector<Term>& row(int i) const { return rows_[i]; }

 private:
  std::vector<std::vector<Term>> rows_;
};

struct Solution {
  std::vector<double> values;
  /// Known for every two unknowns that share an equation.
  SparseSymmetric covariance;

  [[nodiscard]] double valueOf(std::span<const Term> combination) const;
  [[nodiscard]] double varianceOf(std::span<const Term> combination) const;
};

/// Weighted linear least squares with few unknowns in each equation. The cost grows only linearly with the length of
/// the line, also for the covariance.
class LeastSquares {
 public:
  explicit LeastSquares(int unknowns) : normal_(unknowns), rightSide_(unknowns) {}

  /// Asks that the terms, each of another unknown, sum to `value`. The weight is one over its variance.
  void add(std::span<const Term> terms, double value, double weight);
  /// Takes in further equations in the same unknowns.
  LeastSquares& operator+=(const LeastSquares& more);
  /// Nothing if the equations leave an unknown open.
  [[nodiscard]] std::optional<Solution> solve() const;

 private:
  SparseSymmetric normal_;
  std::vector<double> rightSide_;
};

}  // namespace nipwave::inversion
