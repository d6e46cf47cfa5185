#include "nipwave/base/phrase.hpp"
#include "nipwave/horizons/typed_layers.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/migration/depth/options.hpp"
#include "nipwave/migration/depth/vertical_conversion.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/workflow/step.hpp"
#include "nipwave/workflow/steps/picks.hpp"

// Depth conversion of a section that is migrated already, which needs no offsets.
namespace nipwave {
namespace {

std::vector<Result> makeTypedLayers(StepRun& run) {
  const auto options = run.options<TypedLayerOptions>();
  return {
      resultOf("typed", VelocityModel(typedLayers(run.picks(), options, unitOf(run.project()))), toSettings(options))};
}

/// Of the depth migration's options, it takes only the depths.
Settings conversionOptions(const Project& project) {
  return toSettings(DepthOptions{.z = fromSettings<DepthOptions>(project.settings("migrate-depth")).z});
}

std::vector<Result> convertSection(StepRun& run) {
  const auto model = run.input<VelocityModel>("model");
  Section image =
      convertedToDepth(run.input<StackedLine>("stack")->stack, *model, run.options<DepthOptions>().z, run.progress());
  const Settings resolved{{"z", toSettings(DepthOptions{.z = image.vertical()})["z"]},
                          {"model", run.result("model")->name}};
  return {resultOf("converted", MigratedImage{{.image = std::move(image), .settings = resolved}, model}, resolved)};
}

const StepRegistration typedLayersStep({.rank = 41,
                                        .name = "typed-layers",
                                        .title = [] { return phrase("Layers of typed velocities"); },
                                        .activity = [] { return phrase("Converting"); },
                                        .inputs = {{"picks"}},
                                        .kind = "model",
                                        .groups = {groupOf<TypedLayerOptions>("typed-layers")},
                                        .options = optionsUnder<TypedLayerOptions>("typed-layers"),
                                        .run = makeTypedLayers,
                                        .cost = 0.01});

const StepRegistration conversionStep({.rank = 62,
                                       .name = "convert-depth",
                                       .title = [] { return phrase("Section converted to depth"); },
                                       .activity = [] { return phrase("Converting"); },
                                       .inputs = {{"stack"}, {"model"}},
                                       .kind = "depth-image",
                                       .groups = {groupOf<DepthOptions>("migrate-depth")},
                                       .options = conversionOptions,
                                       .run = convertSection,
                                       .cost = 0.05});

}  // namespace
}  // namespace nipwave
