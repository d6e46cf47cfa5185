#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/seismic/stacked_line.hpp"

// For the commands that read a stack, or any stacked or migrated section.
namespace nipwave::cli {

/// A new project that has only this stack.
[[nodiscard]] Project stackProject(const std::string& folderOrSection, const ImportOptions& import, Progress progress);

/// The sticks of a file that lie on the project's line or stack; none for an empty name.
[[nodiscard]] std::vector<Fault> readFaults(const std::string& file, const Project& project, Progress progress);

}  // namespace nipwave::cli
