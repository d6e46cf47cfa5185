#include "nipwave/io/results/migrated_image.hpp"

#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/results/depth_folder.hpp"
#include "nipwave/io/results/json_fields.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

constexpr const char* migrationFileName = "migration.json";

struct Migration {
  Settings settings;
  std::string model;
};

void fields(auto& archive, Migration& migration) { archive("settings", migration.settings)("model", migration.model); }

}  // namespace

void writeMigratedImage(const std::filesystem::path& folder, const MigratedImage& migrated, const std::string& input) {
  writeDepthImage(folder, migrated.result, input);
  writeFile(folder / migrationFileName, fieldsText(Migration{migrated.result.settings, modelText(*migrated.model)}));
}

MigratedImage readMigratedImage(const std::filesystem::path& folder, Progress progress) {
  const std::string file = folder / migrationFileName;
  auto migration = parseFields<Migration>(readFile(file), file);
  MigratedImage migrated{readDepthImage(folder, progress),
                         std::make_shared<VelocityModel>(parseVelocityModel(migration.model, file))};
  migrated.result.settings = std::move(migration.settings);
  return migrated;
}

}  // namespace nipwave
