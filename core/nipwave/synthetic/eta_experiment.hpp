#pragma once

#include <optional>
#include <vector>

#include "nipwave/anisotropy/estimators.hpp"
#include "nipwave/base/progress.hpp"

// The numerical experiment of Aleixo, Schleicher and Costa: one shale layer, for eta from 0.01 to 0.5.
namespace nipwave::vti {

struct ExperimentOptions {
  double maxOffset = 4500;
  std::optional<double> snr;  ///< none for no noise
  int noiseSeed = 1;
};

[[nodiscard]] Parameters parametersOf(ExperimentOptions& options);

/// One CMP over `greenhornLayer(eta)`, with elastic traveltimes, every 50 m of offset.
[[nodiscard]] Survey shaleGather(double eta, const ExperimentOptions& options = {});

struct ExperimentRow {
  double eta = 0;  ///< the true one
  /// From the traces, by each estimator, in the order of their enumerators; none if the event was not found.
  std::vector<Estimate> estimates;
  /// By equations 6, 16 and 18 from the farthest measured time, given the true t0 and v_nmo.
  std::array<double, 3> withTrueVelocity{absent, absent, absent};
};

inline constexpr double experimentVelocity = 2500;

/// Fifty values of eta in steps of 0.01, then the Greenhorn shale's own.
[[nodiscard]] std::vector<ExperimentRow> runExperiment(const ExperimentOptions& options, CorrectionFactor factor,
                                                       Progress progress = {});

}  // namespace nipwave::vti
