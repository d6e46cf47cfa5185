#include "nipwave/base/phrase.hpp"
#include "nipwave/io/results/time_image_folder.hpp"
#include "nipwave/migration/shots/shot_migration.hpp"
#include "nipwave/migration/shots/stack_migration.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

std::vector<Result> migrateAllShots(StepRun& run) {
  const auto show = [&run](const ShotMigration& soFar) { run.preview([&] { return shared(soFar.image()); }); };
  TimeImage image = migrateShots(run.traces(), run.options<ShotOptions>(), run.progress(), run.resources(), show);
  if (!run.leads()) return {};
  const Settings resolved = image.settings;
  image.settings.merge(lineSettings(run.project()));
  return {resultOf("shots", std::move(image), resolved)};
}

/// Of the shot migration's options, it takes only the grid.
Settings stackMigrationOptions(const Project& project) {
  return toSettings(ShotOptions{.x = fromSettings<ShotOptions>(project.settings("migrate-shots")).x});
}

std::vector<Result> migrateStackInTime(StepRun& run) {
  TimeImage image = migrateStack(*run.input<StackedLine>("stack"), run.options<ShotOptions>().x, run.progress());
  const Settings resolved = image.settings;
  return {resultOf("stack", std::move(image), resolved)};
}

std::vector<std::string> timeImageSummary(const Project& /*project*/, const Result& result) {
  return {summaryOf(*result.as<TimeImage>())};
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
                                  .options = optionsUnder<ShotOptions>("migrate-shots"),
                                  .run = migrateAllShots,
                                  .summary = timeImageSummary,
                                  .usesTeam = true});

const StepRegistration stackInTimeStep({.rank = 81,
                                        .name = "migrate-time",
                                        .title = [] { return phrase("Time image of the stack"); },
                                        .activity = [] { return phrase("Migrating"); },
                                        .inputs = {{"stack"}},
                                        .kind = "time-image",
                                        .options = stackMigrationOptions,
                                        .run = migrateStackInTime,
                                        .summary = timeImageSummary,
                                        .cost = 0.05});

}  // namespace
}  // namespace nipwave
