#include "nipwave/inversion/least_squares.hpp"

#include <Eigen/SparseCholesky>
#include <algorithm>

namespace nipwave::inversion {
namespace {

using SparseMatrix = Eigen::SparseMatrix<double>;

SparseMatrix upperTriangle(const SparseSymmetric& matrix) {
  SparseMatrix upper(matrix.size(), matrix.size());
  for (int column = 0; column < matrix.size(); ++column) {
    upper.startVec(column);
    for (const Term& term : matrix.row(column)) upper.insertBack(term.unknown, column) = term.factor;
  }
  upper.finalize();
  return upper;
}

/// The inverse of L D L^T wherever L has an entry, and on the diagonal, by Takahashi's recurrence. `lower` is L
/// without its unit diagonal.
std::pair<SparseMatrix, Eigen::VectorXd> selectedInverse(const SparseMatrix& lower, const Eigen::VectorXd& pivots) {
  SparseMatrix inverse = lower;
  Eigen::VectorXd diagonal = pivots.cwiseInverse();
  const int* starts = lower.outerIndexPtr();
  const int* rows = lower.innerIndexPtr();
  const double* factor = lower.valuePtr();
  double* result = inverse.valuePtr();
  Eigen::VectorXd later(lower.cols());
  std::fill_n(result, inverse.nonZeros(), 0);
  for (auto column = lower.cols() - 1; column >= 0; --column) {
    const int end = starts[column + 1];
    for (int a = starts[column]; a < end; ++a) {
      result[a] -= diagonal[rows[a]] * factor[a];
      // Elimination has filled column rows[a] with every later row of this one, so the walk always finds it.
      int known = starts[rows[a]];
      const int count = end - a - 1;
      for (int b = 0; b < count; ++b) {
        while (rows[known] < rows[a + 1 + b]) ++known;
        later[b] = result[known++];
      }
      result[a] -= later.head(count).dot(Eigen::Map<const Eigen::VectorXd>(factor + a + 1, count));
      Eigen::Map<Eigen::VectorXd>(result + a + 1, count) -= factor[a] * later.head(count);
      diagonal[column] -= factor[a] * result[a];
    }
  }
  return {inverse, diagonal};
}

}  // namespace

double SparseSymmetric::at(int i, int j) const {
  const auto& row = rows_[std::max(i, j)];
  const auto found = std::ranges::lower_bound(row, std::min(i, j), {}, &Term::unknown);
  return found != row.end() && found->unknown == std::min(i, j) ? found->factor : 0;
}

double& SparseSymmetric::entry(int i, int j) {
  auto& row = rows_[std::max(i, j)];
  const int column = std::min(i, j);
  auto found = std::ranges::lower_bound(row, column, {}, &Term::unknown);
  if (found == row.end() || found->unknown != column) found = row.insert(found, {column, 0});
  return found->factor;
}

void SparseSymmetric::addToRow(int i, std::span<const Term> terms, double scale) {
  auto& row = rows_[i];
  auto place = row.begin();
  for (const auto& [column, factor] : terms) {
    if (place == row.end() || place->unknown != column) {
      place = std::ranges::lower_bound(row, column, {}, &Term::unknown);
      if (place == row.end() || place->unknown != column) place = row.insert(place, {column, 0});
    }
    place++->factor += scale * factor;
  }
}

double Solution::valueOf(std::span<const Term> combination) const {
  double sum = 0;
  for (const Term& term : combination) sum += term.factor * values[term.unknown];
  return sum;
}

double Solution::varianceOf(std::span<const Term> combination) const {
  double sum = 0;
  for (const Term& a : combination) {
    for (const Term& b : combination) sum += a.factor * b.factor * covariance.at(a.unknown, b.unknown);
  }
  return std::max(sum, 0.0);
}

void LeastSquares::add(std::span<const Term> terms, double value, double weight) {
  if (weight == 0) return;
  if (!std::ranges::is_sorted(terms, {}, &Term::unknown)) {
    std::vector<Term> sorted(terms.begin(), terms.end());
    std::ranges::sort(sorted, {}, &Term::unknown);
    return add(sorted, value, weight);
  }
  for (size_t i = 0; i < terms.size(); ++i) {
    const double weighted = weight * terms[i].factor;
    rightSide_[terms[i].unknown] += weighted * value;
    normal_.addToRow(terms[i].unknown, terms.first(i + 1), weighted);
  }
}

LeastSquares& LeastSquares::operator+=(const LeastSquares& more) {
  for (int i = 0; i < normal_.size(); ++i) {
    normal_.addToRow(i, more.normal_.row(i), 1);
    rightSide_[i] += more.rightSide_[i];
  }
  return *this;
}

std::optional<Solution> LeastSquares::solve() const {
  const int size = normal_.size();
  const Eigen::SimplicialLDLT<SparseMatrix, Eigen::Upper> factors(upperTriangle(normal_));
  if (factors.info() != Eigen::Success || !(factors.vectorD().array() > 0).all()) return std::nullopt;
  const Eigen::VectorXd values = factors.solve(Eigen::Map<const Eigen::VectorXd>(rightSide_.data(), size));
  if (!values.allFinite()) return std::nullopt;

  Solution solution{{values.begin(), values.end()}, normal_};
  const auto [inverse, diagonal] = selectedInverse(factors.matrixL().nestedExpression(), factors.vectorD());
  const auto& place = factors.permutationP().indices();
  for (int i = 0; i < size; ++i) {
    for (const Term& term : normal_.row(i)) {
      const auto [column, row] = std::minmax(place[i], place[term.unknown]);
      solution.covariance.entry(i, term.unknown) = row == column ? diagonal[row] : inverse.coeff(row, column);
    }
  }
  return solution;
}

}  // namespace nipwave::inversion
