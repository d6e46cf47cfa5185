#include "nipwave/workflow/conditioned_traces.hpp"

#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/workflow/line.hpp"

namespace nipwave {

void writeConditionedTraces(const std::filesystem::path& path, const Project& project, Progress progress) {
  for (const std::filesystem::path& input : project.line.paths()) refuseToReplace(path, input);
  writeSurvey(path, *project.traces, {"Conditioned traces", project.traces->name(), lineSettings(project)}, progress);
}

}  // namespace nipwave
