#include "nipwave/conditioning/stage.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

struct RegisteredStage {
  int order;
  std::string kind;
  std::unique_ptr<Stage> (*make)();
};

std::vector<RegisteredStage>& registeredStages() {
  static std::vector<RegisteredStage> stages;
  return stages;
}

}  // namespace

void registerStage(int order, const char* kind, std::unique_ptr<Stage> (*make)()) {
  auto& stages = registeredStages();
  stages.insert(std::ranges::upper_bound(stages, order, {}, &RegisteredStage::order), {order, kind, make});
}

std::vector<std::string> operatorKinds() {
  std::vector<std::string> kinds;
  std::ranges::transform(registeredStages(), std::back_inserter(kinds), &RegisteredStage::kind);
  return kinds;
}

std::unique_ptr<Stage> stageOf(const Operator& step) {
  const auto found = std::ranges::find(registeredStages(), step.kind, &RegisteredStage::kind);
  if (found == registeredStages().end()) {
    throw UsageError(phrase("There is no operator '%1'. Choose from: %2.", step.kind, joined(operatorKinds(), ", ")));
  }
  std::unique_ptr<Stage> stage = found->make();
  assign(stage->parameters(), step.settings);
  return stage;
}

int usualPlace(const Flow& flow, const std::string& kind) {
  const std::vector<std::string> kinds = operatorKinds();
  const auto later = [&](const Operator& step) {
    return std::ranges::find(kinds, step.kind) > std::ranges::find(kinds, kind);
  };
  return static_cast<int>(std::ranges::find_if(flow, later) - flow.begin());
}

Operator withoutEstimates(Operator step) {
  const std::unique_ptr<Stage> stage = stageOf(step);
  for (const std::string& key : stage->estimates()) {
    if (std::ranges::count(stage->steering(), key) == 0) step.settings.erase(key);
  }
  return step;
}

Operator withSettings(Operator step, Settings settings) {
  Settings before = settingsOf(stageOf(step)->parameters());
  step.settings = std::move(settings);
  const std::unique_ptr<Stage> stage = stageOf(step);
  Settings after = settingsOf(stage->parameters());
  const auto changed = [&](const std::string& key) { return before[key] != after[key]; };
  return std::ranges::any_of(stage->steering(), changed) ? withoutEstimates(std::move(step)) : step;
}

std::span<const int> gatherTraces(const Survey& line, GatherKind kind, int index) {
  return kind == GatherKind::Shot ? std::span<const int>(line.shots()[index].traces) : line.cmpTraces(index);
}

int mutedSamples(std::span<const float> trace) {
  return static_cast<int>(std::ranges::find_if(trace, [](float value) { return value != 0; }) - trace.begin());
}

}  // namespace nipwave
