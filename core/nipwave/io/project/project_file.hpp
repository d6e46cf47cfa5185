#pragma once

#include <filesystem>
#include <string>

#include "nipwave/io/project/project.hpp"

namespace nipwave {

inline constexpr std::string_view projectEnding = ".nipwave";

/// A project on disk: NAME.nipwave, and its large results in NAME.nipwave-stacks beside it. Whoever has it open first
/// may save it; the lock goes with the object, or with the process if that dies.
class ProjectFile {
 public:
  explicit ProjectFile(const std::filesystem::path& path);
  ~ProjectFile();
  ProjectFile(const ProjectFile&) = delete;
  ProjectFile& operator=(const ProjectFile&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Another window or command had it open first.
  [[nodiscard]] bool inUseElsewhere() const { return inUseElsewhere_; }

  /// A result that cannot be read is left out, with a warning.
  [[nodiscard]] Project load(Progress progress = {});
  /// Atomic: whenever it fails or is killed, the earlier project stays whole. Sets the results' folders, and releases
  /// those of the other lines. Refuses if the project is in use elsewhere, or has changed on disk since this object
  /// loaded or saved it.
  void save(Project& project, Progress progress = {});

 private:
  void lock();
  void storeResults(Project& line, Progress progress) const;
  void refuseToOverwriteOthers();
  void removeUnusedFolders(const Project& project) const;

  std::filesystem::path path_;
  std::filesystem::path lockPath_;
  std::filesystem::path resultsPath_;
  int lock_ = -1;
  bool inUseElsewhere_ = false;
  std::string knownContent_;  ///< a fingerprint; empty until loaded or saved
};

}  // namespace nipwave
