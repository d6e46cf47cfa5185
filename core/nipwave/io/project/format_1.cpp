#include "nipwave/io/project/format_1.hpp"

#include "nipwave/base/fingerprint.hpp"

namespace nipwave {
namespace {

/// Equal to no fingerprint.
constexpr const char* earlierInput = "earlier";

std::string format1LineHash(const Project& project) {
  Fingerprint print;
  for (const char* step : {"synth", "import", "conditioning"}) {
    for (const auto& [key, value] : project.settings(step)) print.add(key).add(value);
  }
  return print.text();
}

std::string format1PicksHash(const std::vector<Horizon>& horizons) {
  Fingerprint print;
  for (const Horizon& horizon : horizons) {
    if (horizon.picks.empty()) continue;
    print.add(horizon.ordered ? "ordered" : "free");
    for (const Pick& pick : horizon.picks) {
      if (pick.enabled) print.add(pick.x).add(pick.t0).add(pick.beta).add(pick.kNip).add(pick.spread);
    }
  }
  return print.text();
}

}  // namespace

Record format1StackRecord(const std::string& input, const Project& project) {
  if (input.empty()) return {};
  const std::string conditioning = input == format1LineHash(project) ? "" : earlierInput;
  return {
      .step = "stack", .options = project.settings("stack"), .inputs = {{"line", ""}, {"conditioning", conditioning}}};
}

Record format1ModelRecord(const std::string& input, Settings options, const Project& project) {
  if (input.empty()) return {.resolved = std::move(options)};
  const bool fresh = input == format1PicksHash(project.horizons);
  return {.step = "invert",
          .options = options,
          .resolved = options,
          .inputs = {{"picks", fresh ? picksFingerprint(project.horizons) : earlierInput}}};
}

void keepFormat1Conditioning(Project& project) { project.steps["conditioning"]["auto-conditioning"] = "false"; }

}  // namespace nipwave
