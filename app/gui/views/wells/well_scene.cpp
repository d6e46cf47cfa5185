#include "app/gui/views/wells/well_scene.hpp"

#include "app/gui/views/warning_collector.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/workflow/steps/picks.hpp"
#include "nipwave/workflow/steps/well_ties.hpp"
#include "nipwave/workflow/synthetic_ties.hpp"
#include "nipwave/workflow/wells.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

ModelAtWell modelAlong(const Project& project, const PlacedWell& placed) {
  const auto model = project.active<VelocityModel>();
  const auto tomography = tomographyOfModel(project);
  ModelAtWell along;
  constexpr int steps = 600;
  const double bottom = depthsAlong(placed.well).back();
  for (int i = 0; model && i <= steps; ++i) {
    const auto [x, z] = placed.pointAt(bottom * i / steps);
    if (z < model->groundAt(x) || z > model->usefulDepth(1.1)) continue;
    along.depths.push_back(z);
    along.velocities.push_back(model->velocityAt(x, z));
    if (!tomography) continue;
    if (tomography->beforeWells != tomography->chosen)
      along.before.push_back(tomography->iterations[tomography->beforeWells].model.velocityAt(x, z));
    const Section& shares = tomography->sigmaV;
    if (shares.empty()) continue;
    const double level = shares.vertical().position(shares.vertical().range().clamp(z));
    along.deviations.push_back(along.velocities.back() * interpolate(shares.trace(shares.nearestTrace(x)), level));
  }
  return along;
}

}  // namespace

WellScene wellSceneOf(const Project& project, const std::string& well, Progress progress) {
  WellScene scene{unitOf(project), reportOnWells(project, progress)};
  Project alone = project;
  std::erase_if(alone.wells, [&](const ProjectWell& other) { return other.name != well; });
  WarningCollector collector(progress);
  std::vector<PlacedWell> placed = placedWells(alone, Progress(collector));
  if (placed.empty()) return scene;
  scene.remarks = collector.warnings;
  scene.placed = std::move(placed.front());
  scene.model = modelAlong(project, *scene.placed);
  scene.tie = presentTie(project, *scene.placed);
  try {
    scene.seismic = seismicAt(project, *scene.placed);
  } catch (const Error& error) {
    scene.remarks << error.what();
  }
  return scene;
}

}  // namespace nipwave::gui
