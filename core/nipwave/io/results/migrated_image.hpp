#pragma once

#include <filesystem>
#include <memory>

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/model/velocity_model.hpp"

namespace nipwave {

/// A depth image, with the model that it was migrated in.
struct MigratedImage {
  DepthImage result;
  std::shared_ptr<const VelocityModel> model;
};

/// What `writeDepthImage` writes, and migration.json with the model and the parameters.
void writeMigratedImage(const std::filesystem::path& folder, const MigratedImage& migrated, const std::string& input);
[[nodiscard]] MigratedImage readMigratedImage(const std::filesystem::path& folder, Progress progress = {});

}  // namespace nipwave
