#include "nipwave/io/project/project_text.hpp"
#include "tests/fuzz/fuzzing.hpp"

namespace nipwave::test {

void fuzz(std::string_view bytes) {
  const std::filesystem::path file = "work/line.nipwave";
  std::optional<Project> project;
  allowingErrors([&] { project = parseProject(bytes, file); });
  if (!project) return;
  ensure(std::ranges::all_of(project->results, [&](const Result& one) { return project->activeResult(one.kind); }) &&
             project->activeHorizon < std::ssize(project->horizons),
         "what is active exists");
  ensure(parseProject(projectText(*project, file), file).horizons.size() == project->horizons.size(),
         "a project reads back");
}

}  // namespace nipwave::test
