#include "nipwave/workflow/steps/stack.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/results/stack_job.hpp"
#include "nipwave/quality/reflections.hpp"
#include "nipwave/workflow/content_fingerprint.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

std::vector<Result> stackLine(StepRun& run) {
  const CrsOptions options = stackOptions(run.project());
  const std::string name = toSettings(options)["search"];
  const LineOrigin origin{run.project().line.paths(), lineSettings(run.project())};
  if (!run.folder().empty()) {
    Settings resolved = stackToFolder(run.folder(), run.traces(), origin, options, run.progress(), run.resources());
    if (!run.leads()) return {};
    return {{.kind = "stack", .name = name, .record = {.resolved = std::move(resolved)}, .folder = run.folder()}};
  }
  const auto show = [&run](const StackedLine& soFar, IndexRange /*finished*/) {
    run.preview([&] {
      const auto& [coherence, beta, kNip, kN, vNmo] = soFar.events.front();
      return shared(StackedLine{thinned(soFar.stack),
                                {{thinned(coherence), thinned(beta), thinned(kNip), thinned(kN), thinned(vNmo)}}});
    });
  };
  StackedLine stack = crsStack(run.traces(), options, run.progress(), show);
  stack.settings.insert(origin.settings.begin(), origin.settings.end());
  const Settings resolved = stack.settings;
  return {resultOf(name, std::move(stack), resolved)};
}

std::string stackFingerprint(const SharedValue& value) {
  const auto line = value.as<StackedLine>();
  Fingerprint print;
  addSection(print.add(line->v0), line->stack);
  for (const auto& [coherence, beta, kNip, kN, vNmo] : line->events) {
    for (const Section* section : {&coherence, &beta, &kNip, &kN, &vNmo}) addSection(print, *section);
  }
  return print.text();
}

std::vector<std::string> stackSummary(const Project& /*project*/, const Result& result) {
  return {phrase("Stacked %1 CMPs", result.as<StackedLine>()->stack.traceCount())};
}

void vetStack(const Project& project) { requireReflections(*project.recorded, *project.active<StackedLine>()); }

const KindRegistration stackKind(
    {.name = "stack",
     .type = typeid(StackedLine),
     .changed = [] { return phrase("This was made from another stack."); },
     .alternatives = true,
     .fileName = "stack",
     .write = [](const std::filesystem::path& folder, const SharedValue& value,
                 const std::string& line) { writeStack(folder, *value.as<StackedLine>(), line); },
     .read = [](const std::filesystem::path& folder,
                Progress progress) { return shared(readStack(folder, {}, progress)); },
     .fingerprint = stackFingerprint});

const StepRegistration stackStep({.rank = 20,
                                  .name = "stack",
                                  .title = [] { return phrase("CRS stack"); },
                                  .activity = [] { return phrase("Stacking"); },
                                  .inputs = {{"conditioning"}},
                                  .kind = "stack",
                                  .groups = {groupOf<CrsOptions>("stack")},
                                  .options = optionsUnder<CrsOptions>("stack"),
                                  .run = stackLine,
                                  .summary = stackSummary,
                                  .vet = vetStack,
                                  .part = JobPart::Essential,
                                  .usesTeam = true});

}  // namespace

CrsOptions stackOptions(const Project& project) {
  auto options = fromSettings<CrsOptions>(project.settings("stack"));
  const auto conditioning = project.active<Conditioning>();
  if (!options.v0 && conditioning && conditioning->surfaceVelocity > 0) options.v0 = conditioning->surfaceVelocity;
  return options;
}

}  // namespace nipwave
