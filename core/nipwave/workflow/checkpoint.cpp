#include "nipwave/workflow/checkpoint.hpp"

#include "nipwave/base/version.hpp"
#include "nipwave/workflow/line.hpp"

namespace nipwave {

std::unique_ptr<KeptSums> checkpointFor(const StepRun& run) {
  const Project& project = run.project();
  const Record& record = run.record();
  const bool inFiles = record.inputs.contains("line") && !project.line.path.empty() && project.line.path != "-";
  if (run.folder().empty() || !run.leads() || !inFiles) return nullptr;
  Settings job = lineSettings(project);
  job.insert(record.options.begin(), record.options.end());
  for (const auto& [input, print] : record.inputs) job[input] = print;
  job["line"] = fingerprint(project.line.paths(), *project.recorded);
  job["version"] = version();
  return std::make_unique<KeptSums>(run.folder(), job, run.progress());
}

}  // namespace nipwave
