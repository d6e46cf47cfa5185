#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/workflow/checkpoint.hpp"
#include "nipwave/workflow/content_fingerprint.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

std::vector<Result> migrateInDepth(StepRun& run, const Survey& line, const std::string& name, Settings ofLine) {
  const auto model = run.input<VelocityModel>("model");
  const auto show = [&](const std::function<Section()>& soFar) {
    run.preview([&] { return shared(MigratedImage{{soFar()}, model}); });
  };
  const auto checkpoint = checkpointFor(run);
  DepthImage image = migrateDepth(line, *model, run.options<DepthOptions>(), run.progress(), run.resources(),
                                  run.previewed() ? ImageListener(show) : nullptr, checkpoint.get());
  if (checkpoint) checkpoint->discard();
  if (!run.leads()) return {};
  const Settings resolved = image.settings;
  image.settings.merge(ofLine);
  image.settings["model"] = run.result("model")->name;
  return {resultOf(name, MigratedImage{std::move(image), model}, resolved)};
}

/// A grid that names no unit is taken to be in the line's, and only the direct wave can tell that it is not.
void warnIfInOtherUnit(const VelocityModel& model, const Project& project, Progress progress) {
  const auto conditioning = project.active<Conditioning>();
  if (!conditioning || !model.layers.empty()) return;
  const double x = model.xRange().centre(), top = model.velocityAt(x, model.groundAt(x));
  const double feetPerMetre = 1 / metresPer(LengthUnit::Foot);
  const double slip = model.unit == LengthUnit::Metre ? feetPerMetre : 1 / feetPerMetre;
  if (!(std::abs(top / conditioning->surfaceVelocity / slip - 1) < 0.15)) return;
  progress.warn(
      phrase("The model's velocity at the surface is %1, but the direct wave's is %2 %3. The model seems to be in "
             "another unit.",
             std::round(top), conditioning->surfaceVelocity, symbol(Quantity::Velocity, model.unit)));
}

/// A model does not name its datum, but on land its ground shows it.
void warnIfOnOtherDatum(const VelocityModel& model, const Survey& line, Progress progress) {
  std::vector<double> gaps;
  for (const Station& station : line.stations()) {
    if (model.ground && model.ground->range().contains(station.x))
      gaps.push_back(station.z - model.groundAt(station.x));
  }
  constexpr double notableMetres = 15;
  const double gap = std::abs(median(std::move(gaps)));
  if (!(gap * metresPer(model.unit) > notableMetres)) return;
  progress.warn(
      phrase("The model's ground and the line's lie %1 %2 apart. Give the --datum that the model was made with.",
             std::round(gap), symbol(model.unit)));
}

std::vector<Result> migratePrestack(StepRun& run) {
  warnIfOnOtherDatum(*run.input<VelocityModel>("model"), run.traces(), run.progress());
  warnIfInOtherUnit(*run.input<VelocityModel>("model"), run.project(), run.progress());
  return migrateInDepth(run, run.traces(), "prestack depth", lineSettings(run.project()));
}

std::vector<Result> migratePoststack(StepRun& run) {
  const auto line = run.input<StackedLine>("stack");
  return migrateInDepth(run, zeroOffsetLine({line, &line->stack}, phrase("The stack")), "poststack depth", {});
}

std::vector<std::string> depthImageSummary(const Project& /*project*/, const Result& result) {
  const auto migrated = result.as<MigratedImage>();
  const Section& image = migrated->result.image;
  return {phrase("%1 traces down to %2 %3, and %4 gathers", image.traceCount(), image.vertical().last(),
                 symbol(image.unit()), migrated->result.gathers.size())};
}

/// The image, the model that it was migrated in, and that model's velocity on the image's grid.
void writeImageProducts(const Project& project, OutputFolder& output) {
  const auto migrated = project.madeBy("migrate-depth")->as<MigratedImage>();
  const Section& image = migrated->result.image;
  writeDepthImage(output / "", migrated->result, project.line.origin());
  writeModel(output / "model.json", *migrated->model);
  writeSection(output / "velocity.sgy", velocityGrid(*migrated->model, image.stations(), image.vertical()),
               {"Interval velocity in " + symbol(Quantity::Velocity, image.unit()), project.line.origin()});
}

std::string depthImageFingerprint(const SharedValue& value) {
  const DepthImage& result = value.as<MigratedImage>()->result;
  Fingerprint print;
  addSection(print, result.image);
  for (const ImageGather& gather : result.gathers) addSection(print, gather.traces);
  return print.text();
}

const KindRegistration depthImageKind(
    {.name = "depth-image",
     .type = typeid(MigratedImage),
     .changed = [] { return phrase("The depth image has changed since this was made."); },
     .fileName = "depth",
     .write = [](const std::filesystem::path& folder, const SharedValue& value,
                 const std::string& line) { writeMigratedImage(folder, *value.as<MigratedImage>(), line); },
     .read = [](const std::filesystem::path& folder,
                Progress progress) { return shared(readMigratedImage(folder, progress)); },
     .fingerprint = depthImageFingerprint});

const StepRegistration prestackStep({.rank = 60,
                                     .name = "migrate-depth",
                                     .title = [] { return phrase("Depth image"); },
                                     .activity = [] { return phrase("Migrating"); },
                                     .inputs = {{"conditioning"}, {"model"}},
                                     .kind = "depth-image",
                                     .groups = {groupOf<DepthOptions>("migrate-depth")},
                                     .options = optionsUnder<DepthOptions>("migrate-depth"),
                                     .run = migratePrestack,
                                     .summary = depthImageSummary,
                                     .products = writeImageProducts,
                                     .part = JobPart::Essential,
                                     .cost = 0.6,
                                     .usesTeam = true});

const StepRegistration poststackStep({.rank = 61,
                                      .name = "migrate-stack",
                                      .title = [] { return phrase("Depth image of the stack"); },
                                      .activity = [] { return phrase("Migrating"); },
                                      .inputs = {{"stack"}, {"model"}},
                                      .kind = "depth-image",
                                      .groups = {groupOf<DepthOptions>("migrate-depth")},
                                      .options = optionsUnder<DepthOptions>("migrate-depth"),
                                      .run = migratePoststack,
                                      .summary = depthImageSummary,
                                      .cost = 0.1});

}  // namespace
}  // namespace nipwave
