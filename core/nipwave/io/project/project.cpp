#include "nipwave/io/project/project.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave {

Settings Project::settings(const std::string& step) const {
  const auto found = steps.find(step);
  return found == steps.end() ? Settings() : found->second;
}

Project exampleProject(const std::string& name) {
  const Example definition = example(name);
  return {.line = {.example = name}, .steps = {{"stack", definition.stack}, {"invert", definition.inversion}}};
}

Survey openLine(const Project& project, Progress progress) {
  if (project.line.empty()) throw Error(phrase("The project has no prestack line."));
  if (project.line.path.empty()) {
    return synthesize(example(project.line.example), fromSettings<SynthesisOptions>(project.settings("synth")),
                      progress);
  }
  return openSurvey(project.line.path, fromSettings<ImportOptions>(project.settings("import")), progress);
}

std::string lineFingerprint(const Project& project) {
  Fingerprint print;
  for (const char* step : {"synth", "import", "conditioning"}) {
    for (const auto& [key, value] : project.settings(step)) print.add(key).add(value);
  }
  return print.text();
}

std::string picksFingerprint(const std::vector<Horizon>& horizons) {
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

}  // namespace nipwave
