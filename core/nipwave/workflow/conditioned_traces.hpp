#pragma once

#include "nipwave/io/project/project.hpp"

namespace nipwave {

/// As SEG-Y, with the flow in its text header. The project's line is open. Throws Error rather than replace it.
void writeConditionedTraces(const std::filesystem::path& path, const Project& project, Progress progress = {});

}  // namespace nipwave
