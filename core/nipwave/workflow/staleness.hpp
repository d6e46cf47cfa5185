#pragma once

#include <string>

#include "nipwave/workflow/step.hpp"

namespace nipwave {

/// A sentence on what has changed since the result was made, or since any result that it was made from was. Empty if
/// nothing has, and for a result that was imported. Other options do not make one of several alternatives stale.
[[nodiscard]] std::string whyStale(const Project& project, const Result& result);
[[nodiscard]] inline bool isStale(const Project& project, const Result& result) {
  return !whyStale(project, result).empty();
}

/// Whether the project now sets its step's options as they were when the result was made.
[[nodiscard]] bool hasCurrentOptions(const Project& project, const Result& result);

/// Whether there are picks that somebody made or edited, rather than a step alone. No step replaces those.
[[nodiscard]] bool hasOwnPicks(const Project& project);

/// Whether running the step would only make again what the project has.
[[nodiscard]] bool isUpToDate(const Project& project, const Step& step);

}  // namespace nipwave
