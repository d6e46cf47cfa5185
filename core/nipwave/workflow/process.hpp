#pragma once

#include <functional>

#include "nipwave/workflow/step.hpp"

namespace nipwave {

inline constexpr const char* processProjectName = "project.nipwave";
inline constexpr const char* processReportName = "report.html";

/// Follows the whole job, in the leader.
struct JobNarrator {
  std::function<void(const Step& step, int number, int count)> starting;
  /// `reused` says that the result is from an earlier run.
  std::function<void(const Step& step, const std::vector<std::string>& summary, bool reused)> done;
};

/// The whole job on the line and with the parameters of `wanted`. The folder gets every step's files, a report and a
/// project. Where it has a project already, only what is stale is done again, so an interrupted job resumes, and picks
/// that were edited in the window are kept. Returns the project; in a team, only the leader's is whole.
[[nodiscard]] Project process(const Project& wanted, const std::filesystem::path& folder, Progress progress = {},
                              const Resources& resources = {}, const JobNarrator& narrator = {});

}  // namespace nipwave
