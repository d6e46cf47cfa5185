#include "nipwave/conditioning/conditioning.hpp"

#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/stage.hpp"

namespace nipwave {
namespace {

std::string geometryFingerprint(const Survey& line) {
  Fingerprint print;
  print.add(line.traceCount());
  // Lines of one survey may have been shot alike.
  if (line.cmpCount() > 0)
    print.add(std::round(line.stations()[0].easting)).add(std::round(line.stations()[0].northing));
  for (const Shot& shot : line.shots()) {
    print.add(shot.number).add(std::round(shot.source.x)).add(static_cast<double>(shot.traces.size()));
    print.add(std::round(line.traces()[shot.traces.front()].receiver.x));
  }
  return print.text();
}

/// The operators that the flags put in the place of `kind`. `muted` says whether a top mute comes before.
Flow flagged(const std::string& kind, const ConditioningOptions& options, bool muted) {
  const auto asked = [](const std::string& name, Settings settings) {
    return Operator{name, std::move(settings), true, phrase("Asked for.")};
  };
  const auto mute = [&](double taper) {
    return asked("top-mute", {{"times", options.topMute}, {"taper", exactText(taper)}});
  };
  const bool hasMute = !trimmed(options.topMute).empty();
  if (kind == "kill" && !trimmed(options.kill).empty()) return {asked(kind, {{"traces", options.kill}})};
  if (kind == "reverse" && !trimmed(options.reverse).empty()) return {asked(kind, {{"traces", options.reverse}})};
  if (kind == "bandpass" && options.bandpass) return {asked(kind, {{"band", toSettings(options).at("bandpass")}})};
  if (kind == "top-mute" && hasMute) return {mute(options.agc ? 0 : options.muteTaper)};
  if (kind != "agc" || !options.agc) return {};
  Flow flow{asked(kind, {{"window", exactText(*options.agc)}, {"skip-muted", muted ? "true" : "false"}})};
  if (hasMute && options.muteTaper > 0) {
    flow.push_back(mute(options.muteTaper));
    flow.back().reason = phrase("The mute's taper follows the AGC, which would undo it.");
  }
  return flow;
}

/// Whether a flag has settled what this kind of operator is for. Traces that the user kills do not rule out others.
bool settledByFlag(const std::string& kind, const ConditioningOptions& options) {
  return kind != "kill" && !flagged(kind == "gain" ? "agc" : kind, options, false).empty();
}

bool hasTopMute(const Flow& flow) {
  return std::ranges::any_of(flow, [](const Operator& step) { return step.on && step.kind == "top-mute"; });
}

Flow withFlags(Flow flow, const ConditioningOptions& options) {
  std::erase_if(flow, [&](const Operator& step) { return settledByFlag(step.kind, options); });
  for (const std::string& kind : operatorKinds()) {
    const Flow added = flagged(kind, options, hasTopMute(flow));
    flow.insert(flow.begin() + usualPlace(flow, kind), added.begin(), added.end());
  }
  return flow;
}

Flow automaticFlow(FlowRunner& runner, const ConditioningOptions& options, Progress progress) {
  const std::vector<std::string> kinds = operatorKinds();
  Flow flow;
  for (double done = 0; const std::string& kind : kinds) {
    const Progress part = progress.part(done / std::ssize(kinds), (done + 1) / std::ssize(kinds));
    ++done;
    for (const Operator& step : flagged(kind, options, hasTopMute(flow))) flow.push_back(runner.append(step));
    if (settledByFlag(kind, options)) continue;
    const std::unique_ptr<Stage> stage = stageOf({kind});
    const std::optional<std::string> reason = stage->propose(runner.output(), runner.facts(), part);
    if (!reason) continue;
    Operator step{kind, settingsOf(stage->parameters()), true, *reason};
    if (kind == "top-mute" && options.muteTaper != ConditioningOptions().muteTaper) {
      step.settings["taper"] = exactText(options.muteTaper);
    }
    flow.push_back(runner.append(step, part));
  }
  return flow;
}

}  // namespace

Parameters parametersOf(ConditioningOptions& options) {
  return {
      {.key = "bandpass",
       .field = &options.bandpass,
       .label = phrase("Band-pass"),
       .help = phrase("A zero-phase Butterworth filter with these half-power frequencies."),
       .quantity = Quantity::Frequency,
       .limits = notNegative},
      {.key = "agc",
       .field = &options.agc,
       .label = phrase("AGC window"),
       .help = phrase("Divides each sample by the RMS amplitude in a window of this length."),
       .quantity = Quantity::Time,
       .limits = positive},
      {.key = "top-mute",
       .field = &options.topMute,
       .label = phrase("Top mute"),
       .help = phrase("Zeroes the samples above a line through OFFSET:TIME pairs, such as 0:0.1,2000:1.2.")},
      {.key = "kill",
       .field = &options.kill,
       .label = phrase("Killed traces"),
       .help = phrase("Zeroes whole shots or SHOT:CHANNELS, such as 12,31:5-7. Channels count from 1 along the line.")},
      {.key = "reverse",
       .field = &options.reverse,
       .label = phrase("Reversed traces"),
       .help = phrase("Reverses the polarity of whole shots or SHOT:CHANNELS.")},
      {.key = "mute-taper",
       .field = &options.muteTaper,
       .label = phrase("Mute taper"),
       .help = phrase("The time over which samples fade in below the top mute."),
       .quantity = Quantity::Time,
       .limits = notNegative,
       .advanced = true},
      {.key = "auto-conditioning",
       .field = &options.automatic,
       .label = phrase("Automatic conditioning"),
       .help = phrase("Choose from the data what else the line needs: editing, mute, band, gain, statics and more.")},
      {.key = "flow",
       .field = &options.flow,
       .label = phrase("Flow"),
       .help = phrase("A saved flow of operators, in place of the automatic one."),
       .advanced = true},
  };
}

bool Conditioning::operator==(const Conditioning& other) const {
  return conditioningText(*this) == conditioningText(other);
}

Conditioning namedConditioning(const Survey& raw, ConditioningOptions options) {
  checkLimits(parametersOf(options));
  Conditioning named = parseConditioning(options.flow, "--flow");
  const std::string line = geometryFingerprint(raw);
  if (!named.line.empty() && named.line != line) {
    named.surfaceVelocity = absent;
    for (Operator& step : named.flow) {
      for (const std::string& key : stageOf(step)->estimates()) step.settings.erase(key);
      step.reason = phrase("From the flow of another line.");
    }
  }
  named.line = line;
  named.flow = withFlags(std::move(named.flow), options);
  return named;
}

Conditioning planConditioning(const Survey& raw, const ConditioningOptions& options, Progress progress,
                              const StageStore& store) {
  Conditioning plan = namedConditioning(raw, options);
  if (const std::string made = parseConditioning(options.flow, "--flow").line; !made.empty() && made != plan.line) {
    progress.warn(
        phrase("The flow was made for another line or geometry. Its lists of traces, corrected picks and tables are "
               "left out, and estimated anew where that can be done."));
  }
  FlowRunner runner(raw, store);
  if (options.automatic && trimmed(options.flow).empty()) {
    plan.flow = automaticFlow(runner, options, progress);
  } else {
    const auto count = static_cast<double>(plan.flow.size());
    for (int i = 0; i < count; ++i)
      plan.flow[i] = runner.append(plan.flow[i], progress.part(i / count, (i + 1) / count));
  }
  if (options.automatic && std::isnan(plan.surfaceVelocity) && runner.facts().firstArrivals()) {
    plan.surfaceVelocity = std::round(runner.facts().firstArrivals()->velocity);
  }
  progress.report(1);
  return plan;
}

Survey conditioned(const Survey& raw, const Conditioning& conditioning, const StageStore& store) {
  FlowRunner runner(raw, store);
  for (const Operator& step : conditioning.flow) runner.append(step);
  return runner.output();
}

Survey conditioned(const Survey& raw, const ConditioningOptions& options) {
  return options == ConditioningOptions() ? raw : conditioned(raw, namedConditioning(raw, options));
}

std::vector<std::string> conditioningSummary(const Conditioning& conditioning) {
  std::vector<std::string> sentences;
  for (const Operator& step : conditioning.flow) {
    if (step.on) sentences.push_back(stageOf(step)->label() + (step.reason.empty() ? "" : ": ") + step.reason);
  }
  return sentences;
}

}  // namespace nipwave
