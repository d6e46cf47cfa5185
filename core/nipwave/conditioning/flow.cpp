#include "nipwave/conditioning/flow.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/fingerprint.hpp"
#include "nipwave/conditioning/stage_sources.hpp"

namespace nipwave {

std::string fingerprintAfter(const std::string& input, const Operator& step) {
  if (!step.on) return input;
  Fingerprint print;
  print.add(input).add(step.kind);
  for (const auto& [key, value] : step.settings) print.add(key).add(value);
  return print.text();
}

FlowRunner::FlowRunner(const Survey& raw, StageStore store)
    : output_(raw), store_(std::move(store)), facts_(std::make_shared<LineFacts>(raw)) {}

Operator FlowRunner::append(Operator step, Progress progress) {
  const std::unique_ptr<Stage> stage = stageOf(step);
  if (!step.on) return step;
  try {
    stage->derive(output_, *facts_, progress);
    step.settings = settingsOf(stage->parameters());
    Action action = stage->action(output_);
    store_.input = fingerprintAfter(store_.input, step);
    output_ = output_.withSource(stageSource(output_, std::move(action), store_));
    muted_ = muted_ || step.kind == "top-mute";
    if (stage->movesFirstBreaks() && !muted_) facts_ = std::make_shared<LineFacts>(output_);
  } catch (const UsageError& error) {
    throw UsageError(stage->label() + ": " + error.what());
  } catch (const Error& error) {
    throw Error(stage->label() + ": " + error.what());
  }
  return step;
}

}  // namespace nipwave
