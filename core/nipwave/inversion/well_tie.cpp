#include "nipwave/inversion/well_tie.hpp"

#include "nipwave/inversion/appraisal.hpp"
#include "nipwave/inversion/left_out_gradients.hpp"

namespace nipwave::inversion {
namespace {

/// Flat layers hide their vertical gradients from the picks, but not from a log.
void admitResolvedGradients(JointRefinement& refinement) {
  for (const auto& [layer, index, value, sigma] : leftOutGradients(refinement)) {
    if (index == LawUnknowns::GradientZ && std::abs(value) > 3 * sigma) refinement.admit(layer, index);
  }
}

void widenErrorBars(Inversion& inversion, const WellStage& stage) {
  const VelocityModel model = inversion.velocityModel();
  for (Layer& layer : inversion.model.layers) {
    const Interface& base = layer.base;
    std::vector<double> sigmaZ = base.sigmaZ();
    for (size_t i = 0; i < sigmaZ.size(); ++i) {
      sigmaZ[i] = std::hypot(sigmaZ[i], stage.depthBias(model, {base.x()[i], base.z()[i]}));
    }
    layer.base = {base.x(), base.z(), std::move(sigmaZ), base.gaps(), base.breaks()};
  }
}

}  // namespace

Inversion tiedToWells(const Inversion& blind, JointRefinement refinement, const std::vector<Horizon>& horizons,
                      std::span<const PlacedWell> wells, Progress progress) {
  constexpr double stretches = 20;
  const VelocityModel before = blind.velocityModel();
  WellStage stage(wells, horizons, *blind.options.v0, blind.model.deepest() / stretches);
  const auto deviation = [&blind](Point point) {
    return blind.model.layers[blind.model.layerAt(point.x, point.z)].base.sigmaAt(point.x);
  };
  const auto deepest = [&blind](double x) { return blind.model.layers.back().base.depthAt(x); };
  std::vector<WellComparison> comparisons = stage.compareWith({before, deepest, deviation});

  Inversion tied = blind;
  if (stage.anyInUse()) {
    refinement.tieTo(stage.intervalsIn(before));
    admitResolvedGradients(refinement);
    refinement.refine(progress);
    std::vector<int> order(blind.layers.size());
    std::ranges::transform(blind.layers, order.begin(), &LayerFit::horizon);
    InversionOptions refined = blind.options;
    refined.method = InversionMethod::Joint;
    Inversion found = appraise(refinement, horizons, order, refined);
    tied.model = std::move(found.model);
    tied.layers = std::move(found.layers);
  }
  widenErrorBars(tied, stage);
  tied.beforeWells = blind.model;
  tied.wells = std::move(comparisons);
  tied.wellNotes = stage.notes();
  return tied;
}

}  // namespace nipwave::inversion
