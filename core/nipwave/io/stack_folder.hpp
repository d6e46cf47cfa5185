#pragma once

#include <filesystem>
#include <string>

#include "nipwave/base/progress.hpp"
#include "nipwave/io/import_options.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// Writes a SEG-Y file for each section, and the rest to stack.json. They appear together, and take the place of an
/// earlier stack in the folder. `input` is the line that was stacked.
void writeStack(const std::filesystem::path& folder, const StackedLine& line, const std::string& input);

/// Reads what `writeStack` wrote, another program's sections under the same names, or one section as a plain stack.
[[nodiscard]] StackedLine readStack(const std::filesystem::path& folderOrSection, const ImportOptions& options = {},
                                    Progress progress = {});

}  // namespace nipwave
