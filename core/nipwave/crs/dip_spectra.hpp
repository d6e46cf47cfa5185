#pragma once

#include <cstdint>
#include <vector>

#include "nipwave/crs/analytic_gather.hpp"
#include "nipwave/crs/scan_grid.hpp"

namespace nipwave::crs {

/// A piece of the section, within one tile, that is scanned in one go.
struct Patch {
  const Plan& plan;
  const ScanGrid& grid;
  const CmpWindow<AnalyticGather>& gathers;
  std::span<const Station> stations;
  std::span<const int> cmps;  ///< ascending
  IndexRange knots;           ///< a multiple of mostLanes
};

/// For each CMP, dip and knot of a patch, in that order: the most evidence that any node gives, and that node.
struct DipSpectra {
  explicit DipSpectra(const Patch& patch)
      : perCmp(patch.grid.dips.count() * patch.knots.size()),
        evidence(static_cast<size_t>(perCmp) * patch.cmps.size()),
        node(evidence.size()) {}

  int perCmp;
  std::vector<float> evidence;
  std::vector<std::int32_t> node;
};

/// The evidence is the stack's power within one aperture, in units of the noise's.
[[nodiscard]] DipSpectra scanApertures(const Patch& patch, Progress progress);

/// An upper estimate of the memory that the scan takes for `cmps`, which have `reached` CMPs in reach.
[[nodiscard]] double patchBytes(const Plan& plan, const ScanGrid& grid, int cmps, int reached);

}  // namespace nipwave::crs
