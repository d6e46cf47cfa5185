#pragma once

#include <chrono>
#include <filesystem>
#include <map>

#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/migration/shots/shot_migration.hpp"

namespace nipwave {

struct WatchOptions {
  double settle = 2;  ///< seconds for which a file must not have changed
};

[[nodiscard]] Parameters parametersOf(WatchOptions& options);

/// Migrates the shot files that arrive in a folder during acquisition. A file is read once it has stopped changing and
/// no program on this machine has it open for writing. If a file changes or goes after all, the image is made anew.
class ShotWatcher {
 public:
  struct Reading {
    ImportOptions import;
    ConditioningOptions conditioning;
  };

  ShotWatcher(std::filesystem::path folder, Reading reading, const ShotOptions& options, const WatchOptions& watch = {},
              const Resources& resources = {});

  /// Looks at the folder once, and adds files that are ready. A bad file is a warning. True if the image changed.
  bool poll(Progress progress = {});
  /// Whether a file has been seen that is still to be read.
  [[nodiscard]] bool waiting() const;
  [[nodiscard]] const ShotMigration& migration() const { return *migration_; }

 private:
  enum class Stage { Settling, Added, Refused };
  struct File {
    std::uintmax_t size = 0;
    std::filesystem::file_time_type modified;
    std::chrono::steady_clock::time_point unchangedSince;
    Stage stage = Stage::Settling;
  };
  /// Ties a survey's own x and z to the map.
  struct Frame {
    Station origin;
    double azimuth = 0;
    double datum = 0;
  };

  /// True if a file that is in the image has changed or gone.
  bool scan();
  void add(const std::filesystem::path& path, Progress progress);

  std::filesystem::path folder_;
  Reading reading_;
  ShotOptions options_;
  WatchOptions watch_;
  Resources resources_;
  std::map<std::filesystem::path, File> files_;
  std::optional<Frame> frame_;
  std::unique_ptr<ShotMigration> migration_;
};

}  // namespace nipwave
