#pragma once

#include <filesystem>

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/depth/depth_image.hpp"

namespace nipwave {

/// Writes depth.sgy and, if there are gathers, gathers.sgy. They appear together, and take the place of an earlier
/// image in the folder. `input` is the line that was migrated.
void writeDepthImage(const std::filesystem::path& folder, const DepthImage& result, const std::string& input);

/// Reads what `writeDepthImage` wrote, less the settings.
[[nodiscard]] DepthImage readDepthImage(const std::filesystem::path& folder, Progress progress = {});

}  // namespace nipwave
