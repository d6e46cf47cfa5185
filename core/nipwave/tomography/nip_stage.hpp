#pragma once

#include "nipwave/tomography/layout.hpp"
#include "nipwave/tomography/tomography.hpp"
#include "nipwave/tomography/trend.hpp"
#include "nipwave/tomography/update.hpp"

namespace nipwave::tomography {

/// All that a tomography learns from the stack: picks, the seabed, the sizes to work at, and a first smooth model.
class NipStage {
 public:
  /// The input must outlive it.
  NipStage(const TomographyInput& input, const TomographyOptions& options);

  /// The velocity that the picks' attributes refer to.
  [[nodiscard]] double v0() const { return v0_; }
  [[nodiscard]] const Layout& layout() const { return *layout_; }
  [[nodiscard]] const Prior& prior() const { return prior_; }
  /// The automatic ones.
  [[nodiscard]] std::vector<Pick> picks() const { return {picks_.begin(), picks_.begin() + automaticCount_}; }
  /// Every horizon that a layer's base may follow.
  [[nodiscard]] std::span<const Horizon> boundaries() const { return boundaries_; }

  /// Whether nearly all the reflections lie on the horizons. Between so few, layers say more than a smooth grid can.
  [[nodiscard]] bool horizonsExplainPicks() const;

  /// NIP-wave tomography from coarse to fine, starting from the trend. It switches off the picks that it cannot fit.
  /// Nothing if there are too few.
  [[nodiscard]] std::optional<VelocityModel> fit(const MemoryBudget& memory, Progress progress);

  [[nodiscard]] std::vector<EquationGroup> equations(const VelocityModel& model) const;
  /// Those that the interpreter marked as sharp, and that the model lacks.
  void addMarkedBoundaries(VelocityModel& model) const;

 private:
  void gatherPicks();
  [[nodiscard]] VelocityModel trendModel() const;

  const TomographyInput& input_;
  double v0_;
  double period_;
  std::vector<Pick> picks_;  ///< the automatic ones, then some of the horizons'
  std::ptrdiff_t automaticCount_ = 0;
  Horizon seabed_;
  std::vector<Horizon> boundaries_;
  std::optional<Trend> trend_;
  std::optional<Layout> layout_;
  Prior prior_;
};

}  // namespace nipwave::tomography
