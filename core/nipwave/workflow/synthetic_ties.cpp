#include "nipwave/workflow/synthetic_ties.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/seismic/ground.hpp"

namespace nipwave {

WellSeismic seismicAt(const Project& project, const PlacedWell& placed) {
  const TimeDepth times(placed, project.active<VelocityModel>().get());
  if (const auto migrated = project.active<MigratedImage>())
    return seismicAtWell(migrated->result.image, *migrated->model, placed, times);
  const auto stack = project.active<StackedLine>();
  if (!stack || stack->stack.domain() != Domain::Time)
    throw Error(phrase("A well is tied to a stack or a depth image, and the line has neither yet."));
  return seismicAtWell(stack->v0 > 0 ? atFlatDatum(stack->stack, stack->v0) : stack->stack, placed, times);
}

Tie presentTie(const Project& project, const PlacedWell& placed) {
  return TimeDepth(placed, project.active<VelocityModel>().get()).tie();
}

Tie trustedTie(const Project& project, const PlacedWell& placed) {
  const WellSeismic seismic = seismicAt(project, placed);
  const Tie best = bestTie(placed, presentTie(project, placed), seismic);
  const double correlation = syntheticTrace(placed, best, seismic).correlation;
  if (correlation >= leastTieCorrelation) return best;
  throw Error(
      phrase("The synthetic trace of %1 correlates by %2 at best, so it was not tied. Check the well's place and "
             "datum, or move it nearer by hand first.",
             placed.well.name, fixedText(correlation, 2)));
}

}  // namespace nipwave
