#include "nipwave/workflow/steps/time_image.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/results/time_image_folder.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/migration/depth/vertical_conversion.hpp"
#include "nipwave/migration/shots/shot_migration.hpp"
#include "nipwave/migration/shots/stack_migration.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/workflow/checkpoint.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

std::vector<Result> migrateAllShots(StepRun& run) {
  const auto show = [&run](const ShotMigration& soFar) { run.preview([&] { return shared(soFar.image()); }); };
  const Survey& line = run.traces();
  const auto checkpoint = checkpointFor(run);
  TimeImage image =
      migrateShots(line, run.options<ShotOptions>(), run.progress(), run.resources(), show, checkpoint.get());
  if (checkpoint) checkpoint->discard();
  if (!run.leads()) return {};
  const Settings resolved = image.settings;
  image.settings.merge(lineSettings(run.project()));
  return {resultOf("time image of shots", std::move(image), resolved)};
}

/// Without a grid of its own, it takes the shot migration's.
Settings stackMigrationOptions(const Project& project) {
  auto options = fromSettings<TimeMigrationOptions>(project.settings("migrate-time"));
  if (!options.x) options.x = fromSettings<ShotOptions>(project.settings("migrate-shots")).x;
  return toSettings(options);
}

/// By a poststack depth migration, put back into vertical time.
TimeImage migratedInModel(const Section& stack, const VelocityModel& model, std::optional<Sampling> x,
                          Progress progress) {
  const DepthImage depth = migrateDepth(zeroOffsetLine(std::make_shared<Section>(stack), phrase("The stack")), model,
                                        {.x = x}, progress.part(0, 0.9));
  Section image = convertedToTime(depth.image, model, stack.vertical(), progress.part(0.9, 1));
  Section velocity = velocityGrid(model, image.stations(), image.vertical(), Domain::Time, VelocityKind::Rms);
  Section confidence = image.blank();
  std::ranges::fill(confidence.values(), 1.0F);
  return {{std::move(image)}, {std::move(velocity)}, {std::move(confidence)}, Sampling(1, 1)};
}

std::vector<Result> migrateStackInTime(StepRun& run) {
  const auto stack = run.input<StackedLine>("stack");
  const auto [x, from] = run.options<TimeMigrationOptions>();
  const bool byModel =
      from == TimeMigrationSource::Model || (from == TimeMigrationSource::Automatic && !hasMigrationAttributes(*stack));
  const auto model = byModel ? run.input<VelocityModel>("model") : nullptr;
  if (byModel && !model) throw Error(phrase("A time migration needs a stack with CRS attributes, or a model."));
  TimeImage image =
      byModel ? migratedInModel(stack->stack, *model, x, run.progress()) : migrateStack(*stack, x, run.progress());
  const Settings resolved =
      toSettings(TimeMigrationOptions{x, byModel ? TimeMigrationSource::Model : TimeMigrationSource::Attributes});
  return {resultOf("time image", std::move(image), resolved)};
}

std::vector<std::string> timeImageSummary(const Project& /*project*/, const Result& result) {
  const auto image = result.as<TimeImage>();
  if (image->samples.total() == 0) return {};  // a model leaves no sample out
  return {summaryOf(*image)};
}

const KindRegistration timeImageKind(
    {.name = "time-image",
     .type = typeid(TimeImage),
     .fileName = "shots",
     .write = [](const std::filesystem::path& folder, const SharedValue& value,
                 const std::string& line) { writeTimeImage(folder, *value.as<TimeImage>(), line); },
     .read = [](const std::filesystem::path& folder,
                Progress progress) { return shared(readTimeImage(folder, progress)); }});

const StepRegistration shotsStep({.rank = 80,
                                  .name = "migrate-shots",
                                  .title = [] { return phrase("Time image of the shots"); },
                                  .activity = [] { return phrase("Migrating shots"); },
                                  .inputs = {{"conditioning"}},
                                  .kind = "time-image",
                                  .groups = {groupOf<ShotOptions>("migrate-shots")},
                                  .options = optionsUnder<ShotOptions>("migrate-shots"),
                                  .run = migrateAllShots,
                                  .summary = timeImageSummary,
                                  .usesTeam = true});

const StepRegistration stackInTimeStep({.rank = 81,
                                        .name = "migrate-time",
                                        .title = [] { return phrase("Time image of the stack"); },
                                        .activity = [] { return phrase("Migrating"); },
                                        .inputs = {{"stack"}, {"model", true}},
                                        .kind = "time-image",
                                        .groups = {groupOf<TimeMigrationOptions>("migrate-time")},
                                        .options = stackMigrationOptions,
                                        .run = migrateStackInTime,
                                        .summary = timeImageSummary,
                                        .cost = 0.05});

}  // namespace

Parameters parametersOf(TimeMigrationOptions& options) {
  return {{"from",
           choice(options.from, {{"auto", phrase("Automatic")},
                                 {"attributes", phrase("CRS attributes")},
                                 {"model", phrase("The model")}}),
           phrase("Migrate by"),
           phrase("What the time migration takes its velocity from. Automatic prefers the stack's attributes.")},
          {"x", &options.x, phrase("Positions"), phrase("The traces of the image; by default those of the stack."),
           Quantity::Length, Interval::all(), true}};
}

}  // namespace nipwave
