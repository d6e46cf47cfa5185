#include "nipwave/conditioning/conditioning.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/results/stage_cache.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {
namespace {

/// The operators that are on, as the results that are made from them record it. Tables are too long for that.
Settings flowSettings(const Flow& flow) {
  constexpr size_t longestValue = 80;
  std::vector<std::string> operators;
  for (const Operator& step : flow) {
    if (!step.on) continue;
    std::string& text = operators.emplace_back(step.kind);
    for (const auto& [key, value] : step.settings) {
      if (value.size() <= longestValue) text.append(" ").append(key).append("=").append(value);
    }
  }
  return operators.empty() ? Settings() : Settings{{"operators", joined(operators, "; ")}};
}

std::vector<Result> planFlow(StepRun& run) {
  Conditioning plan = planConditioning(run.line(), run.options<ConditioningOptions>(), run.progress(),
                                       stageStoreFor(run.project().line.fingerprint));
  const Settings resolved = flowSettings(plan.flow);
  return {resultOf("conditioning", std::move(plan), resolved)};
}

std::vector<std::string> flowSummary(const Project& /*project*/, const Result& result) {
  return conditioningSummary(*result.as<Conditioning>());
}

void writeFlow(const Project& project, OutputFolder& output) {
  writeFile(output / "flow.txt", conditioningText(*project.active<Conditioning>()));
}

const KindRegistration conditioningKind(
    {.name = "conditioning",
     .type = typeid(Conditioning),
     .changed = [] { return phrase("The conditioning has changed since this was made."); },
     .text = [](const SharedValue& value) { return conditioningText(*value.as<Conditioning>()); },
     .parse = [](std::string_view text, const std::string& name) { return shared(parseConditioning(text, name)); }});

const StepRegistration conditioningStep({.rank = 10,
                                         .name = "conditioning",
                                         .title = [] { return phrase("Conditioning"); },
                                         .activity = [] { return phrase("Choosing the conditioning"); },
                                         .inputs = {{"line"}},
                                         .kind = "conditioning",
                                         .groups = {groupOf<ConditioningOptions>("conditioning")},
                                         .options = optionsUnder<ConditioningOptions>("conditioning"),
                                         .run = planFlow,
                                         .summary = flowSummary,
                                         .products = writeFlow,
                                         .part = JobPart::Essential,
                                         .cost = 0.05});

}  // namespace
}  // namespace nipwave
