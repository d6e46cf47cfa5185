#include "nipwave/tomography/update.hpp"

#include "nipwave/base/statistics.hpp"

namespace nipwave::tomography {
namespace {

constexpr size_t fewestPicks = 10;

/// Sets the picks' tolerance to so many times their median misfit, and weighs them. False if there are too few.
bool weighPicks(std::span<EquationGroup> picks, std::span<const double> changes, double medians) {
  std::vector<double> misfits;
  for (const EquationGroup& pick : picks) {
    if (!pick.equations.empty()) misfits.push_back(pick.misfit(changes));
  }
  if (misfits.size() < fewestPicks) return false;
  // Even where most picks fit exactly, one that is within its stated deviation is no outlier.
  constexpr double leastTolerance = 0.1;
  const double tolerance = std::max(medians * median(std::move(misfits)), leastTolerance);
  for (EquationGroup& pick : picks) {
    pick.tolerance = tolerance;
    pick.reweigh(changes);
  }
  return true;
}

}  // namespace

Update::Update(VelocityModel model, std::vector<EquationGroup> picks, const Prior& prior, const MemoryBudget& memory)
    : model_(std::move(model)), pickCount_(picks.size()), groups_(std::move(picks)) {
  // Before the step, a large misfit may be the model's fault, so the first weights are lenient.
  constexpr double lenientMedians = 3;
  constexpr double strictMedians = 2;
  constexpr double reweighings = 2;
  if (!weighPicks(groups_, {}, lenientMedians)) return;
  for (EquationGroup& group : prior.equations(model_)) groups_.emplace_back(std::move(group)).reweigh();
  system_.emplace(groups_, unknownCount(model_), memory);
  if (!system_->determined()) return;
  changes_ = system_->solve();
  for (int round = 0; round < reweighings; ++round) {
    weighPicks(std::span(groups_).first(pickCount_), changes_, strictMedians);
    for (EquationGroup& group : std::span(groups_).subspan(pickCount_)) group.reweigh(changes_);
    system_->refine(changes_);
  }
  if (!std::ranges::all_of(changes_, [](double change) { return std::isfinite(change); })) changes_.clear();
}

VelocityModel Update::result(double share) const {
  constexpr double largestChange = 0.2;
  std::vector<double> sizes(changes_.size());
  std::ranges::transform(changes_, sizes.begin(), [](double change) { return std::abs(change); });
  share *= std::min(1.0, largestChange / quantile(std::move(sizes), 0.99));
  std::vector<double> step(changes_.size());
  std::ranges::transform(changes_, step.begin(), [share](double change) {
    return std::clamp(share * change, -2 * largestChange, 2 * largestChange);
  });
  return updated(model_, step);
}

}  // namespace nipwave::tomography
