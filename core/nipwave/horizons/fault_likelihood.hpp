#pragma once

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"
#include "nipwave/horizons/fault.hpp"
#include "nipwave/seismic/section.hpp"

// Faults from a time section, best a migrated one. At each sample, the semblance of the traces to its left and right is
// summed along straight trial faults; a fault is the trial along which they agree least.
namespace nipwave {

struct FaultOptions {
  double minLikelihood = 0.3;
  double minLength = 10;  ///< in periods of the wavelet
  int most = 20;

  bool operator==(const FaultOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(FaultOptions& options);

struct FaultLikelihood {
  Section likelihood;  ///< from 0 for continuous events to 1
  Section lean;        ///< of the likeliest fault, in traces for each sample down
};

/// Throws Error for a section that is not in time.
[[nodiscard]] FaultLikelihood faultLikelihood(const Section& section, Progress progress = {});

/// The ridges of the likelihood that are long enough and are not among `known`, from left to right, under names that
/// are not taken.
[[nodiscard]] std::vector<Fault> proposeFaults(const Section& section, std::span<const Fault> known = {},
                                               const FaultOptions& options = {}, Progress progress = {});

}  // namespace nipwave
