#include "nipwave/crs/dip_spectra.hpp"

#include "nipwave/crs/partial_stacks.hpp"

namespace nipwave::crs {

DipSpectra scanApertures(const Patch& patch, Progress progress) {
  DipSpectra spectra(patch);
  PartialStacks stacks(patch.plan, patch.grid, patch.gathers, patch.stations, patch.cmps, patch.knots);
  std::vector<float> score(spectra.perCmp);
  std::vector<std::int32_t> bend(spectra.perCmp);
  for (int moveout = 0; moveout < std::ssize(patch.grid.moveouts); ++moveout) {
    progress.checkpoint();
    stacks.stack(moveout);
    for (size_t i = 0; i < patch.cmps.size(); ++i) {
      const size_t first = i * spectra.perCmp;
      stacks.scan(i, score.data(), bend.data());
      keepBest(score.data(), bend.data(), moveout * ScanGrid::nodesPerMoveout, spectra.perCmp, &spectra.evidence[first],
               &spectra.node[first]);
    }
  }
  return spectra;
}

double patchBytes(const Plan& plan, const ScanGrid& grid, int cmps, int reached) {
  const double dips = grid.dips.count();
  const double knots = knotsPerTile + mostLanes;
  const double samples = (knots + 2) * samplesPerKnot(plan) + 2 * grid.largestShift() / scanTimes(plan).step();
  const double stacks = (reached + MoveoutCurves::curveCount(plan, grid, Interval::infinity)) * (samples + mostLanes);
  const double shifts = cmps * dips * std::ssize(grid.penalties) * plan.mostCmps;
  return sizeof(float) * (2 * dips * cmps * knotsPerTile + stacks + shifts);
}

}  // namespace nipwave::crs
