#include "nipwave/base/phrase.hpp"
#include "nipwave/io/results/migrated_image.hpp"
#include "nipwave/io/results/verdict_text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

std::vector<Result> judgeImage(StepRun& run) {
  const auto migrated = run.input<MigratedImage>("migrate-depth");
  const VelocityModel& model = *migrated->model;
  const ResidualMoveout moveout = residualMoveout(migrated->result, model, {}, run.progress());
  Verdict verdict = judgeModel(model, migrated->result.image, moveout, run.line());

  // The gathers do not show how well the model fits what it was made from. Its own step knows.
  const Result* made = run.result("model");
  if (made && *made->as<VelocityModel>() == model) {
    if (!made->record.shortfall.empty()) verdict.doubts.push_back({made->record.shortfall});
    for (const std::string& doubt : made->record.doubts) verdict.doubts.push_back({doubt});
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
                                  .inputs = {{"line"}, {"migrate-depth"}, {"model", true}},
                                  .kind = "verdict",
                                  .options = [](const Project&) { return Settings(); },
                                  .run = judgeImage,
                                  .summary = verdictSummary,
                                  .products = writeVerdict,
                                  .part = JobPart::Essential,
                                  .cost = 0.05});

}  // namespace
}  // namespace nipwave
