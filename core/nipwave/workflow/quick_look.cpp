#include "nipwave/workflow/quick_look.hpp"

#include "nipwave/inversion/invert.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/migration/depth/remigration.hpp"
#include "nipwave/seismic/spectrum.hpp"
#include "nipwave/tomography/boundaries.hpp"
#include "nipwave/tomography/prior.hpp"
#include "nipwave/workflow/staleness.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "nipwave/workflow/steps/tomography.hpp"

namespace nipwave {
namespace {

/// The layers from a few picks of each horizon, without the joint refinement.
VelocityModel strippedRoughly(const Project& project, Progress progress) {
  constexpr size_t mostPicks = 100;
  std::vector<Horizon> horizons = project.horizons;
  for (Horizon& horizon : horizons) {
    const size_t stride = 1 + horizon.picks.size() / mostPicks;
    std::erase_if(horizon.picks, [stride, index = size_t{0}](const Pick&) mutable { return index++ % stride != 0; });
  }
  auto options = fromSettings<InversionOptions>(stepNamed("invert").options(project));
  options.unit = unitOf(project);
  options.faults = project.faults;
  return strippedLayers(horizons, options, progress);
}

VelocityModel firstGuess(const Project& project, Progress progress) {
  VelocityModel model = *project.active<VelocityModel>();
  if (!modelLagsEdits(project)) return model;
  const Step& maker = stepNamed(project.activeResult("model")->record.step);
  if (maker.name == "typed-layers") return *runStep(maker, project).front().as<VelocityModel>();
  if (!model.grid) return strippedRoughly(project, progress);
  tomography::moveBoundaries(model, project.horizons, project.faults, surfaceVelocityOfPicks(project));
  tomography::Prior{.bounds = steeringOf(project).bounds}.enforceBounds(model);
  return model;
}

}  // namespace

bool modelLagsEdits(const Project& project) {
  const Result& model = *project.activeResult("model");
  if (isStale(project, model)) return true;
  if (model.record.step != "tomography") return false;
  return Settings(model.record.options)[steeringKey] != stepNamed("tomography").options(project)[steeringKey];
}

std::shared_ptr<const MigratedImage> roughImage(const Project& project, Interval visible, Progress progress) {
  const auto stack = project.active<StackedLine>();
  const auto old = project.active<MigratedImage>();
  if (!stack) return nullptr;
  const auto model = std::make_shared<const VelocityModel>(firstGuess(project, progress.part(0, 0.5)));
  const Sampling& depths = old->result.image.vertical();
  const double aperture = 0.6 * depths.last();
  const Interval felt{visible.low - aperture, visible.high + aperture};
  if (changedStretch(*old->model, *model, felt, depths, 1 / dominantFrequency(stack->stack)).empty()) return nullptr;
  constexpr double mostColumns = 500;
  const DepthOptions options{
      .x = Sampling::covering(visible, std::max(old->result.image.spacing(), visible.length() / mostColumns)),
      .z = depths,
      .aperture = aperture,
      .maxAngle = 55,
      .rough = true};
  DepthImage image = migrateDepth(zeroOffsetLine({stack, &stack->stack}, {}), *model, options, progress.part(0.5, 1));
  return std::make_shared<MigratedImage>(MigratedImage{std::move(image), model});
}

bool canRemigrate(const Project& project) {
  const Result& image = *project.activeResult("depth-image");
  const auto unchanged = [&](const auto& input) {
    return input.first == "model" || input.second == inputFingerprint(project, input.first);
  };
  return image.record.step == "migrate-depth" && project.traces && hasCurrentOptions(project, image) &&
         std::ranges::all_of(image.record.inputs, unchanged);
}

std::shared_ptr<const MigratedImage> visibleImage(const Project& project, Interval visible, Progress progress) {
  const Result& result = *project.activeResult("depth-image");
  const auto old = result.as<MigratedImage>();
  const auto model = project.active<VelocityModel>();
  auto options = fromSettings<DepthOptions>(result.record.resolved);
  // The record's text may have rounded them.
  const Section& grid = old->result.image;
  options.x = {grid.traceCount(), grid.spacing(), grid.x(0)};
  options.z = grid.vertical();
  return std::make_shared<MigratedImage>(
      MigratedImage{remigrated(old->result, *old->model, *project.traces, *model, options, visible, progress), model});
}

}  // namespace nipwave
