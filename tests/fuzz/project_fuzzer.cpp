#include "nipwave/io/project/project_text.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  const std::filesystem::path file = "work/line.nipwave";
  std::optional<Project> project;
  allowingErrors([&] { project = parseProject(bytes, file); });
  if (!project) return;
  ensure(project->activeStack < std::ssize(project->stacks) && project->activeModel < std::ssize(project->models) &&
             project->activeHorizon < std::ssize(project->horizons),
         "what is active exists");
  ensure(parseProject(projectText(*project, file), file).horizons.size() == project->horizons.size(),
         "a project reads back");
}

}  // namespace nipwave::test
