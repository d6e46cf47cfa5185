#pragma once

#include <optional>

#include "nipwave/base/resources.hpp"
#include "nipwave/model/point.hpp"
#include "nipwave/tomography/skyline.hpp"

namespace nipwave::tomography {

struct Term {
  int unknown = 0;
  float factor = 0;
};

/// The sum of the terms should come to `value`, give or take `deviation`.
struct Equation {
  std::vector<Term> terms;  ///< by ascending unknown
  double value = 0;
  double deviation = 1;

  [[nodiscard]] double sumFor(std::span<const double> unknowns) const;
};

/// Equations that are trusted or doubted together, such as those of the offsets of one event.
struct EquationGroup {
  std::vector<Equation> equations;
  /// The values share an unknown constant, which is eliminated: the depth of an event's reflector.
  bool floating = false;
  /// The RMS misfit, in deviations, at which the group's weight is halved (Cauchy's loss).
  double tolerance = Interval::infinity;
  double weight = 1;
  bool trusted = false;  ///< a pick that keeps its weight, however it fits
  Point place;           ///< of a pick's facet

  /// The value less the sum of each equation, less their weighted mean if they float. No unknowns stand for zeros.
  [[nodiscard]] std::vector<double> residuals(std::span<const double> unknowns = {}) const;
  /// The RMS of the residuals, in deviations.
  [[nodiscard]] double misfit(std::span<const double> unknowns = {}) const;
  void reweigh(std::span<const double> unknowns = {});
};

/// Weighted linear least squares, by a factor of the normal equations. No result depends on the number of threads.
class LeastSquares {
 public:
  /// Factorises for the groups' present weights. The groups must outlive it.
  LeastSquares(std::span<const EquationGroup> groups, int unknownCount, const MemoryBudget& memory = {});

  /// False if the equations leave an unknown free.
  [[nodiscard]] bool determined() const { return determined_; }
  [[nodiscard]] std::vector<double> solve() const;
  /// Improves a solution after the groups' weights have changed, by conjugate gradients that the factor preconditions.
  void refine(std::vector<double>& solution) const;
  /// An error of the solution, drawn from its covariance. The same seed gives the same one.
  [[nodiscard]] std::vector<double> randomError(unsigned seed) const;

 private:
  /// A^T W (values - A unknowns), or the same without the values.
  [[nodiscard]] std::vector<double> descent(std::span<const double> unknowns, bool withValues) const;

  std::span<const EquationGroup> groups_;
  int unknownCount_;
  std::optional<SkylineMatrix> factor_;
  bool determined_ = false;
};

/// Adds up terms that come in any order, and many for each unknown.
class TermSum {
 public:
  explicit TermSum(int unknownCount) : sums_(unknownCount) {}

  void add(int unknown, float factor) {
    if (sums_[unknown] == 0) touched_.push_back(unknown);
    sums_[unknown] += factor;
  }
  /// Leaves it empty.
  [[nodiscard]] std::vector<Term> take(double scale = 1);

 private:
  std::vector<float> sums_;
  std::vector<int> touched_;
};

}  // namespace nipwave::tomography
