#include "nipwave/tomography/update.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave::tomography {
namespace {

constexpr size_t fewestPicks = 10;

/// Sets each pick's tolerance to so many times the median misfit, and weighs it. Where all the picks misfit more than
/// elsewhere, the model is at fault rather than they, so the median of those within `reach` counts if it is larger.
/// False if there are too few picks.
bool weighPicks(std::span<EquationGroup> picks, std::span<const double> changes, double medians, Point reach) {
  struct Fit {
    double x = 0;
    double misfit = 0;
    EquationGroup* pick = nullptr;
  };
  std::vector<Fit> fits;
  std::vector<double> misfits;
  for (EquationGroup& pick : picks) {
    if (!pick.equations.empty() && !pick.trusted)
      fits.push_back({pick.place.x, misfits.emplace_back(pick.misfit(changes)), &pick});
  }
  if (fits.size() < fewestPicks) return false;
  // Even where most picks fit exactly, one that is well within its stated deviation is no outlier.
  constexpr double leastMisfit = 0.05;
  const double usual = std::max(median(std::move(misfits)), leastMisfit);
  std::ranges::stable_sort(fits, {}, &Fit::x);
  parallelChunks(static_cast<int>(fits.size()), 64, [&](int index) {
    const Fit& fit = fits[index];
    std::vector<double> near{usual, usual};  // so that a pick with no neighbours cannot vouch for itself
    for (const Fit& other : std::span(std::ranges::lower_bound(fits, fit.x - reach.x, {}, &Fit::x),
                                      std::ranges::upper_bound(fits, fit.x + reach.x, {}, &Fit::x))) {
      if (std::abs(other.pick->place.z - fit.pick->place.z) <= reach.z) near.push_back(other.misfit);
    }
    // Multiples curve down, and come in crowds, so no neighbour vouches for a pick that the step leaves curving down.
    constexpr double multipleShare = 0.5;
    const std::vector<double> residuals = fit.pick->residuals(changes);
    const bool suspect = !changes.empty() && fit.misfit > 2 * usual && residuals.back() > residuals.front();
    fit.pick->tolerance = medians * (suspect ? multipleShare * usual : std::max(median(std::move(near)), usual));
    fit.pick->weight = 1 / (1 + std::pow(fit.misfit / fit.pick->tolerance, 2));
  });
  return true;
}

}  // namespace

Update::Update(VelocityModel model, std::vector<EquationGroup> picks, const Prior& prior, const MemoryBudget& memory)
    : model_(std::move(model)), pickCount_(picks.size()), groups_(std::move(picks)) {
  // Before the step, a large misfit may be the model's fault, so the first weights are lenient.
  constexpr double lenientMedians = 3;
  constexpr double strictMedians = 2;
  constexpr int reweighings = 2;
  const Point reach{2.5 * prior.cell.x, 8 * prior.cell.z};
  if (!weighPicks(groups_, {}, lenientMedians, reach)) return;
  for (EquationGroup& group : prior.equations(model_)) groups_.emplace_back(std::move(group)).reweigh();
  system_.emplace(groups_, unknownCount(model_), memory);
  if (!system_->determined()) return;
  changes_ = system_->solve();
  for (int round = 0; round < reweighings; ++round) {
    weighPicks(std::span(groups_).first(pickCount_), changes_, strictMedians, reach);
    for (EquationGroup& group : std::span(groups_).subspan(pickCount_)) group.reweigh(changes_);
    system_->refine(changes_);
  }
  if (!std::ranges::all_of(changes_, [](double change) { return std::isfinite(change); })) changes_.clear();
}

std::vector<double> Update::recovered(std::span<const double> changes) const {
  std::vector<EquationGroup> groups = groups_;
  for (size_t i = 0; i < groups.size(); ++i) {
    for (Equation& equation : groups[i].equations) equation.value = i < pickCount_ ? equation.sumFor(changes) : 0;
  }
  const LeastSquares system(groups, unknownCount(model_));
  return system.determined() ? system.solve() : std::vector<double>(changes.size());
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
