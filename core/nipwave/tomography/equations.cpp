#include "nipwave/tomography/equations.hpp"

#include <numeric>
#include <random>
#include <utility>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"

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

/// Lists of terms in ascending order, each to be multiplied by itself and a weight, with those that each unknown is in.
template <typename AnyTerm>
class OuterProducts {
 public:
  struct Product {
    std::span<const AnyTerm> terms;
    double weight = 0;
  };

  /// The terms must outlive it: they are most of a tomography's memory, so they are not copied.
  OuterProducts(std::vector<Product> products, int unknownCount)
      : products_(std::move(products)), starts_(unknownCount + 1) {
    for (const Product& product : products_) {
      for (const AnyTerm& term : product.terms) ++starts_[term.unknown];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    uses_.resize(starts_.back());
    for (int index = static_cast<int>(products_.size()) - 1; index >= 0; --index) {
      for (const AnyTerm& term : products_[index].terms) uses_[--starts_[term.unknown]] = index;
    }
  }

  /// The least unknown that shares a product with this one, or itself.
  [[nodiscard]] int firstColumn(int unknown) const {
    int first = unknown;
    for (const int index : usesOf(unknown)) first = std::min(first, products_[index].terms.front().unknown);
    return first;
  }

  /// `entries` end at the diagonal.
  void addRow(int unknown, std::span<double> entries) const {
    const int first = unknown + 1 - static_cast<int>(entries.size());
    for (const int index : usesOf(unknown)) {
      const auto& [terms, weight] = products_[index];
      const auto own = std::ranges::lower_bound(terms, unknown, {}, &AnyTerm::unknown);
      const double scale = weight * own->factor;
      for (const AnyTerm& term : std::span(terms.begin(), own + 1))
        entries[term.unknown - first] += scale * term.factor;
    }
  }

 private:
  [[nodiscard]] std::span<const int> usesOf(int unknown) const {
    return std::span(uses_).subspan(starts_[unknown], starts_[unknown + 1] - starts_[unknown]);
  }

  std::vector<Product> products_;
  std::vector<size_t> starts_;
  std::vector<int> uses_;
};

/// In double precision, as its product nearly cancels those of the group's equations.
struct MeanTerm {
  int unknown = 0;
  double factor = 0;
};

/// The sum of a floating group's equations, each times its precision. `sums` is scratch space: zeros, one for each
/// unknown.
std::vector<MeanTerm> weightedSum(const EquationGroup& group, std::span<double> sums) {
  std::vector<int> touched;
  for (const Equation& equation : group.equations) {
    const double precision = precisionOf(equation);
    for (const Term& term : equation.terms) {
      if (sums[term.unknown] == 0) touched.push_back(term.unknown);
      sums[term.unknown] += precision * term.factor;
    }
  }
  std::ranges::sort(touched);
  touched.erase(std::ranges::unique(touched).begin(), touched.end());
  std::vector<MeanTerm> terms(touched.size());
  std::ranges::transform(touched, terms.begin(),
                         [sums](int unknown) { return MeanTerm{unknown, std::exchange(sums[unknown], 0)}; });
  return terms;
}

OuterProducts<Term> productsOfEquations(std::span<const EquationGroup> groups, int unknownCount) {
  std::vector<OuterProducts<Term>::Product> products;
  for (const EquationGroup& group : groups) {
    for (const Equation& equation : group.equations)
      products.push_back({equation.terms, group.weight * precisionOf(equation)});
  }
  return {std::move(products), unknownCount};
}

/// Eliminating a group's constant takes the outer product of its mean equation away. `means` gets their terms.
OuterProducts<MeanTerm> productsOfMeans(std::span<const EquationGroup> groups, int unknownCount,
                                        std::vector<std::vector<MeanTerm>>& means) {
  std::vector<OuterProducts<MeanTerm>::Product> products;
  std::vector<double> sums(unknownCount);
  for (const EquationGroup& group : groups) {
    if (!group.floating || group.equations.empty()) continue;
    products.push_back({means.emplace_back(weightedSum(group, sums)), -group.weight / totalPrecision(group)});
  }
  return {std::move(products), unknownCount};
}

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
  std::vector<std::vector<MeanTerm>> meanTerms;
  std::optional<OuterProducts<Term>> equations;
  std::optional<OuterProducts<MeanTerm>> means;
  parallelJobs({[&] { equations = productsOfEquations(groups, unknownCount); },
                [&] { means = productsOfMeans(groups, unknownCount, meanTerms); }});
  constexpr int rowsPerTask = 8 * SkylineMatrix::panel;
  std::vector<int> first(unknownCount);
  parallelChunks(unknownCount, rowsPerTask,
                 [&](int row) { first[row] = std::min(equations->firstColumn(row), means->firstColumn(row)); });
  static_cast<void>(memory.spareAfter(SkylineMatrix::bytes(first)));
  factor_.emplace(first);
  parallelChunks(unknownCount, rowsPerTask, [&](int row) {
    std::vector<double> entries(row + 1 - first[row]);
    equations->addRow(row, entries);
    means->addRow(row, entries);
    factor_->setRow(row, entries);
  });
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
