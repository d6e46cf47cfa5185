#include "app/cli/stack_input.hpp"

#include "nipwave/io/results/stack_folder.hpp"
#include "nipwave/io/tables/fault_sticks.hpp"
#include "nipwave/workflow/line.hpp"
#include "nipwave/workflow/sequence.hpp"
#include "nipwave/workflow/steps/picks.hpp"

namespace nipwave::cli {

Project stackProject(const std::string& folderOrSection, const ImportOptions& import, Progress progress) {
  Project project;
  adopt(project, {resultOf(folderOrSection, readStack(folderOrSection, import, progress))}, Earlier::Kept);
  return project;
}

std::vector<Fault> readFaults(const std::string& file, const Project& project, Progress progress) {
  if (file.empty()) return {};
  return parseFaultSticks(readFile(file), file, {stationsOf(project), unitOf(project)}, progress);
}

}  // namespace nipwave::cli
