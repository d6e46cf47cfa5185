#pragma once

#include <filesystem>

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/shots/time_image.hpp"

namespace nipwave {

/// Writes image.sgy, velocity.sgy, confidence.sgy and image.json, which appear together. `input` is what was migrated.
void writeTimeImage(const std::filesystem::path& folder, const TimeImage& result, const std::string& input);
[[nodiscard]] TimeImage readTimeImage(const std::filesystem::path& folder, Progress progress = {});

}  // namespace nipwave
