#include "nipwave/workflow/staleness.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

std::string changeOf(const std::string& input) {
  if (input == "line") return phrase("The line, or how it is read, has changed since this was made.");
  if (input == "faults") return phrase("The faults have changed since this was made.");
  if (input == "wells") return phrase("The wells have changed since this was made.");
  const Step* step = findStep(input);
  const ResultKind* kind = findKind(input);
  if (!kind && step) kind = findKind(step->kind);
  return kind && kind->changed ? kind->changed() : phrase("An input has changed since this was made.");
}

/// A step reads only what steps before it make. Holding records to that ends the search, whatever a file claims.
bool comesBefore(const Result& input, const Step& step) {
  const Step* maker = findStep(input.record.step);
  return maker && maker->rank < step.rank;
}

}  // namespace

bool hasCurrentOptions(const Project& project, const Result& result) {
  const Step* step = findStep(result.record.step);
  if (!step) return false;
  try {
    const Settings now = step->options(project);
    const Settings& then = result.record.options;
    // A record from an earlier release lacks the options that were added since, and had their defaults.
    const Settings defaults = step->options({});
    const auto same = [&](const auto& option) {
      const Settings& source = then.contains(option.first) ? then : defaults;
      return source.contains(option.first) && source.at(option.first) == option.second;
    };
    return std::ranges::all_of(now, same) &&
           std::ranges::all_of(then, [&](const auto& option) { return now.contains(option.first); });
  } catch (const Error&) {
    return false;
  }
}

std::string whyStale(const Project& project, const Result& result) {
  const Step* step = findStep(result.record.step);
  if (!step) return {};
  // The line first: where it has changed, so has all that was made from it.
  std::vector<std::pair<std::string, std::string>> inputs(result.record.inputs.begin(), result.record.inputs.end());
  std::ranges::stable_partition(inputs, [](const auto& input) { return input.first == "line"; });
  for (const auto& [name, then] : inputs) {
    const std::string now = inputFingerprint(project, name);
    if (!then.empty() && !now.empty() && now != then) return changeOf(name);
    const Result* input = inputResult(project, name);
    if (!input || !comesBefore(*input, *step)) continue;
    if (std::string reason = whyStale(project, *input); !reason.empty()) {
      return name == "conditioning" ? changeOf(name) : reason;
    }
  }
  if (findKind(result.kind)->alternatives || hasCurrentOptions(project, result)) return {};
  return phrase("The parameters have changed since this was made.");
}

bool hasOwnPicks(const Project& project) {
  const Result* tracked = project.madeBy("track");
  return !project.horizons.empty() && (!tracked || tracked->fingerprint != picksFingerprint(project.horizons));
}

bool isUpToDate(const Project& project, const Step& step) {
  if (step.name == "track" && (project.horizons.empty() || hasOwnPicks(project))) return hasOwnPicks(project);
  const Result* result = project.madeBy(step.name, step.kind);
  return result && hasCurrentOptions(project, *result) && !isStale(project, *result);
}

}  // namespace nipwave
