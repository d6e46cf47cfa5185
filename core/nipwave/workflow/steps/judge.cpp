#include "nipwave/base/phrase.hpp"
#include "nipwave/geometry/shot_check.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/results/verdict_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/tomography/tomography.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

/// A few misplaced shots are outvoted by the rest; many make the model doubtful even where its gathers are flat.
void noteSuspectShots(Verdict& verdict, const Survey& line, Progress progress) {
  const std::vector<ShotCheck> checks = checkShots(line, progress);
  const auto first = std::ranges::find_if(checks, &ShotCheck::suspect);
  if (first == checks.end()) return;
  const auto suspects = std::ranges::count_if(checks, &ShotCheck::suspect);
  (10 * suspects > std::ssize(checks) ? verdict.doubts : verdict.limits)
      .push_back({phrase("The first breaks of %1 of %2 shots contradict the geometry. %3", suspects, checks.size(),
                         complaintAbout(line.shots()[first - checks.begin()], *first, line.unit()))});
}

std::vector<Result> judgeImage(StepRun& run) {
  const auto migrated = run.input<MigratedImage>("migrate-depth");
  const VelocityModel& model = *migrated->model;
  const ResidualMoveout moveout = residualMoveout(migrated->result, model, {}, run.progress().part(0, 0.7));
  const auto tomography = run.project().active<Tomography>();
  const bool appraised = tomography && tomography->model() == model;
  Verdict verdict =
      judgeModel(model, migrated->result.image, moveout, run.line(), appraised ? tomography->sigmaZ : Section());
  noteSuspectShots(verdict, run.line(), run.progress().part(0.7, 1));

  // The gathers do not show how well the model fits what it was made from. Its own step knows.
  const Result* made = run.result("model");
  if (made && *made->as<VelocityModel>() == model) {
    if (!made->record.shortfall.empty()) verdict.doubts.push_back({made->record.shortfall});
    for (const std::string& doubt : made->record.doubts) verdict.doubts.push_back({doubt});
  }
  if (const Result* wells = run.result("well-reports")) {
    for (const std::string& doubt : wells->record.doubts) verdict.doubts.push_back({doubt});
  }
  return {resultOf("verdict", std::move(verdict))};
}

std::vector<std::string> verdictSummary(const Project& /*project*/, const Result& result) {
  return result.as<Verdict>()->lines();
}

void writeVerdict(const Project& project, OutputFolder& output) {
  writeFile(output / "verdict.json", verdictText(*project.active<Verdict>()));
}

const KindRegistration verdictKind({.name = "verdict",
                                    .type = typeid(Verdict),
                                    .fileName = "verdict.json",
                                    .text = [](const SharedValue& value) { return verdictText(*value.as<Verdict>()); },
                                    .parse = [](std::string_view text,
                                                const std::string& name) { return shared(parseVerdict(text, name)); }});

const StepRegistration judgeStep({.rank = 70,
                                  .name = "judge",
                                  .title = [] { return phrase("Verdict"); },
                                  .activity = [] { return phrase("Judging the model"); },
                                  .inputs = {{"line"}, {"migrate-depth"}, {"model", true}, {"well-reports", true}},
                                  .kind = "verdict",
                                  .options = [](const Project&) { return Settings(); },
                                  .run = judgeImage,
                                  .summary = verdictSummary,
                                  .products = writeVerdict,
                                  .part = JobPart::Essential,
                                  .cost = 0.05});

}  // namespace
}  // namespace nipwave
