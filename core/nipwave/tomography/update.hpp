#pragma once

#include "nipwave/tomography/prior.hpp"

namespace nipwave::tomography {

/// One step of Gauss and Newton: the change of a model that best meets the picks' equations and the prior.
class Update {
 public:
  /// Picks that the step leaves far from fitted lose their weight.
  Update(VelocityModel model, std::vector<EquationGroup> picks, const Prior& prior, const MemoryBudget& memory);
  Update(const Update&) = delete;
  Update& operator=(const Update&) = delete;

  /// False if too few picks have rays, or the equations could not be solved.
  [[nodiscard]] bool solved() const { return !changes_.empty(); }
  /// The model that it starts from.
  [[nodiscard]] const VelocityModel& model() const { return model_; }
  /// With the weights that they came to.
  [[nodiscard]] std::span<const EquationGroup> picks() const { return std::span(groups_).first(pickCount_); }

  // The rest may be called only if it is `solved`.
  [[nodiscard]] std::span<const double> changes() const { return changes_; }
  [[nodiscard]] const LeastSquares& system() const { return *system_; }
  /// The changes that it would find if the picks were those of a model that differs by `changes`.
  [[nodiscard]] std::vector<double> recovered(std::span<const double> changes) const;
  /// The model after this share of the step, which is shortened if it goes beyond what linear equations can foresee.
  [[nodiscard]] VelocityModel result(double share = 1) const;

 private:
  VelocityModel model_;
  size_t pickCount_;
  std::vector<EquationGroup> groups_;  ///< the picks', then the prior's
  std::optional<LeastSquares> system_;
  std::vector<double> changes_;
};

}  // namespace nipwave::tomography
