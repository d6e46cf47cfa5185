#include "nipwave/workflow/steps/eta.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/io/results/eta_folder.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

struct EtaStepOptions {
  vti::EtaOptions gather;
  EtaLineOptions line;
};

Parameters parametersOf(EtaStepOptions& options) {
  Parameters all = parametersOf(options.gather);
  std::ranges::move(parametersOf(options.line), std::back_inserter(all));
  return all;
}

/// Which gather the user is looking at is no part of them.
Settings etaStepOptions(const Project& project) {
  EtaStepOptions options{fromSettings<vti::EtaOptions>(project.settings("eta")),
                         fromSettings<EtaLineOptions>(project.settings("eta-line"))};
  options.gather.cdp = options.line.follow;
  if (options.line.follow && options.gather.events.empty()) {
    options.gather.events = project.settings("eta-events")[std::to_string(*options.line.follow)];
  }
  return toSettings(options);
}

std::vector<Result> analyseEta(StepRun& run) {
  const auto options = run.options<EtaStepOptions>();
  const Survey& line = run.traces();
  const auto model = run.input<VelocityModel>("model");
  const std::optional<LayeredModel> layers = isotropicLayers(model.get(), line.unit());
  const auto horizons = options.line.follow ? std::span<const Horizon>() : run.picks();
  vti::LineStudy study =
      studyLine(line, horizons, options.gather, layers ? &*layers : nullptr, options.line.stack, run.progress());
  const Settings resolved = toSettings(study.options);
  return {resultOf("eta", std::move(study), resolved)};
}

std::vector<std::string> etaSummary(const Project& /*project*/, const Result& result) {
  const vti::LineAnalysis& line = result.as<vti::LineStudy>()->analysis;
  return {phrase("%1 events in %2 gathers", eventNames(line).size(), line.size())};
}

const KindRegistration etaKind(
    {.name = "eta",
     .type = typeid(vti::LineStudy),
     .fileName = "eta",
     .write = [](const std::filesystem::path& folder, const SharedValue& value,
                 const std::string& line) { writeLineStudy(folder, *value.as<vti::LineStudy>(), line); },
     .read = [](const std::filesystem::path& folder,
                Progress progress) { return shared(readLineStudy(folder, progress)); }});

const StepRegistration etaLineStep({.rank = 90,
                                    .name = "eta",
                                    .title = [] { return phrase("Eta along the line"); },
                                    .activity = [] { return phrase("Analysing the line"); },
                                    .inputs = {{"conditioning"}, {"picks", true}, {"model", true}},
                                    .kind = "eta",
                                    .groups = {groupOf<vti::EtaOptions>("eta"), groupOf<EtaLineOptions>("eta-line")},
                                    .options = etaStepOptions,
                                    .run = analyseEta,
                                    .summary = etaSummary});

}  // namespace

std::optional<LayeredModel> isotropicLayers(const VelocityModel* model, LengthUnit unit) {
  return model && model->unit == unit && !model->grid ? std::optional(model->layered()) : std::nullopt;
}

Parameters parametersOf(EtaLineOptions& options) {
  return {{"follow", &options.follow, "", phrase("The CDP whose events are followed along the line.")},
          {"stack", &options.stack, "", phrase("Also make the NMO stack of the line.")}};
}

}  // namespace nipwave
