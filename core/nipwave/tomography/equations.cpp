#include "nipwave/tomography/equations.hpp"

#include <numeric>
#include <random>
#include <utility>

#include "nipwave/base/parallel.hpp"

namespace nipwave::tomography {
namespace {

double precisionOf(const Equation& equation) { return 1 / (equation.deviation * equation.deviation); }

double totalPrecision(const EquationGroup& group) {
  return std::transform_reduce(group.equations.begin(), group.equations.end(), 0.0, std::plus(), precisionOf);
}

void removeCommonPart(const EquationGroup& group, std::span<double> residuals) {
  if (!group.floating) return;
  double mean = 0;
  for (size_t i = 0; i < residuals.size(); ++i) mean += precisionOf(group.equations[i]) * residuals[i];
  mean /= totalPrecision(group);
  for (double& residual : residuals) residual -= mean;
}

double innerProduct(std::span<const double> a, std::span<const double> b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

/// The normal matrix as a sum of weighted outer products, and for each unknown the products that it takes part in.
class OuterProducts {
 public:
  OuterProducts(std::span<const EquationGroup> groups, int unknownCount) : uses_(unknownCount), first_(unknownCount) {
    reserveFor(groups);
    // Eliminating a group's constant takes the outer product of its mean equation away.
    std::vector<double> mean(unknownCount);
    std::iota(first_.begin(), first_.end(), 0);
    for (const EquationGroup& group : groups) {
      std::vector<int> touched;
      for (const Equation& equation : group.equations) {
        const double precision = precisionOf(equation);
        for (const Term& term : equation.terms) {
          append(term.unknown, term.factor);
          if (!group.floating) continue;
          if (mean[term.unknown] == 0) touched.push_back(term.unknown);
          mean[term.unknown] += precision * term.factor;
        }
        close(group.weight * precision);
      }
      std::ranges::sort(touched);
      touched.erase(std::ranges::unique(touched).begin(), touched.end());
      for (const int unknown : touched) append(unknown, std::exchange(mean[unknown], 0));
      if (!touched.empty()) close(-group.weight / totalPrecision(group));
    }
  }

  std::span<const int> firstColumns() const { return first_; }

  /// Up to the diagonal.
  std::vector<double> row(int unknown) const {
    const int first = first_[unknown];
    std::vector<double> entries(unknown + 1 - first);
    for (const auto [product, position] : uses_[unknown]) {
      const size_t start = starts_[product];
      const int* columns = &unknowns_[start];
      const double* factors = &factors_[start];
      const double scale = weights_[product] * factors[position];
      for (int i = 0; i <= position; ++i) entries[columns[i] - first] += scale * factors[i];
    }
    return entries;
  }

 private:
  struct Use {
    int product = 0;
    int position = 0;
  };

  /// Roughly: a floating group's mean has at most as many terms again.
  void reserveFor(std::span<const EquationGroup> groups) {
    std::vector<size_t> counts(uses_.size());
    for (const EquationGroup& group : groups) {
      for (const Equation& equation : group.equations) {
        for (const Term& term : equation.terms) ++counts[term.unknown];
      }
    }
    for (size_t unknown = 0; unknown < counts.size(); ++unknown) uses_[unknown].reserve(counts[unknown] * 3 / 2);
    const size_t terms = 2 * std::reduce(counts.begin(), counts.end());
    unknowns_.reserve(terms);
    factors_.reserve(terms);
  }

  void append(int unknown, double factor) {
    uses_[unknown].push_back({static_cast<int>(weights_.size()), static_cast<int>(unknowns_.size() - starts_.back())});
    unknowns_.push_back(unknown);
    factors_.push_back(factor);
    first_[unknown] = std::min(first_[unknown], unknowns_[starts_.back()]);
  }

  void close(double weight) {
    weights_.push_back(weight);
    starts_.push_back(unknowns_.size());
  }

  std::vector<int> unknowns_;
  std::vector<double> factors_;
  std::vector<size_t> starts_{0};
  std::vector<double> weights_;
  std::vector<std::vector<Use>> uses_;
  std::vector<int> first_;
};

}  // namespace

double Equation::sumFor(std::span<const double> unknowns) const {
  if (unknowns.empty()) return 0;
  return std::transform_reduce(terms.begin(), terms.end(), 0.0, std::plus(),
                               [unknowns](Term term) { return term.factor * unknowns[term.unknown]; });
}

std::vector<double> EquationGroup::residuals(std::span<const double> unknowns) const {
  std::vector<double> all(equations.size());
  std::ranges::transform(equations, all.begin(), [&](const Equation& one) { return one.value - one.sumFor(unknowns); });
  removeCommonPart(*this, all);
  return all;
}

double EquationGroup::misfit(std::span<const double> unknowns) const {
  const std::vector<double> all = residuals(unknowns);
  double sum = 0;
  for (size_t i = 0; i < all.size(); ++i) sum += precisionOf(equations[i]) * all[i] * all[i];
  return std::sqrt(sum / std::max(static_cast<double>(all.size()) - (floating ? 1 : 0), 1.0));
}

void EquationGroup::reweigh(std::span<const double> unknowns) {
  if (std::isfinite(tolerance)) weight = 1 / (1 + std::pow(misfit(unknowns) / tolerance, 2));
}

LeastSquares::LeastSquares(std::span<const EquationGroup> groups, int unknownCount, const MemoryBudget& memory)
    : groups_(groups), unknownCount_(unknownCount) {
  const OuterProducts products(groups, unknownCount);
  static_cast<void>(memory.spareAfter(SkylineMatrix::bytes(products.firstColumns())));
  factor_.emplace(products.firstColumns());
  constexpr int rowsPerTask = 8 * SkylineMatrix::panel;
  parallelChunks(unknownCount, rowsPerTask, [&](int row) { factor_->setRow(row, products.row(row)); });
  determined_ = factor_->factorise();
}

std::vector<double> LeastSquares::descent(std::span<const double> unknowns, bool withValues) const {
  // A fixed number of parts, so that the order of the additions does not depend on the threads.
  constexpr int parts = 8;
  std::vector<std::vector<double>> sums(parts, std::vector<double>(unknownCount_));
  parallelFor(parts, [&](int part) {
    std::vector<double> residuals;
    for (size_t index = part; index < groups_.size(); index += parts) {
      const EquationGroup& group = groups_[index];
      residuals.clear();
      for (const Equation& one : group.equations)
        residuals.push_back((withValues ? one.value : 0) - one.sumFor(unknowns));
      removeCommonPart(group, residuals);
      for (size_t i = 0; i < residuals.size(); ++i) {
        const double pull = group.weight * precisionOf(group.equations[i]) * residuals[i];
        for (const Term& term : group.equations[i].terms) sums[part][term.unknown] += pull * term.factor;
      }
    }
  });
  for (int part = 1; part < parts; ++part) std::ranges::transform(sums[0], sums[part], sums[0].begin(), std::plus());
  return std::move(sums[0]);
}

std::vector<double> LeastSquares::solve() const { return factor_->solve(descent({}, true)); }

void LeastSquares::refine(std::vector<double>& solution) const {
  constexpr int steps = 3;
  std::vector<double> residual = descent(solution, true), direction(unknownCount_);
  double before = 1;
  for (int step = 0; step < steps; ++step) {
    const std::vector<double> preconditioned = factor_->solve(residual);
    const double size = innerProduct(residual, preconditioned);
    const double kept = size / std::exchange(before, size);
    for (int i = 0; i < unknownCount_; ++i) direction[i] = preconditioned[i] + kept * direction[i];
    const std::vector<double> change = descent(direction, false);
    const double curvature = -innerProduct(direction, change);
    if (!(size > 0 && curvature > 0)) return;
    for (int i = 0; i < unknownCount_; ++i) {
      solution[i] += size / curvature * direction[i];
      residual[i] += size / curvature * change[i];
    }
  }
}

std::vector<double> LeastSquares::randomError(unsigned seed) const {
  // Signs have unit variance and, unlike the library's distributions, are the same everywhere.
  std::mt19937 random(seed);
  std::vector<double> noise(unknownCount_);
  for (double& value : noise) value = random() % 2 == 0 ? 1 : -1;
  return factor_->solveUpper(std::move(noise));
}

std::vector<Term> TermSum::take(double scale) {
  std::ranges::sort(touched_);
  std::vector<Term> terms;
  terms.reserve(touched_.size());
  for (const int unknown : touched_) {
    const float sum = std::exchange(sums_[unknown], 0);
    if (sum != 0) terms.push_back({unknown, static_cast<float>(scale * sum)});
  }
  touched_.clear();
  return terms;
}

}  // namespace nipwave::tomography
