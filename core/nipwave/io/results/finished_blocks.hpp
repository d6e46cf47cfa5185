#pragma once

#include <filesystem>
#include <optional>

#include "nipwave/base/parameter.hpp"
#include "nipwave/base/progress.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// Keeps the blocks of a long job on the disk until its output is written. They take no memory there, and the same
/// job finds them again after an interruption.
class FinishedBlocks {
 public:
  /// `job` holds everything that the blocks depend on. Those of a different job for this output are never used; they
  /// get a warning that names a difference, and stay until `discard`. Throws Error if a job for this output is running.
  FinishedBlocks(const std::filesystem::path& output, const Settings& job, Progress progress = {});
  /// Leaves nothing behind if no block was finished.
  ~FinishedBlocks();
  FinishedBlocks(const FinishedBlocks&) = delete;
  FinishedBlocks& operator=(const FinishedBlocks&) = delete;

  void keep(IndexRange block, std::string_view bytes) const;
  /// The blocks that are there, ascending. Removes those that were cut short or damaged.
  [[nodiscard]] std::vector<IndexRange> intact() const;
  /// Throws Error for a block that is not intact.
  [[nodiscard]] std::string read(IndexRange block) const;
  /// Removes the blocks of every job for this output.
  void discard() const;

 private:
  [[nodiscard]] std::filesystem::path fileOf(IndexRange block) const;
  [[nodiscard]] std::optional<std::string> verified(IndexRange block) const;

  std::filesystem::path folder_;
  std::filesystem::path jobFolder_;
  std::string description_;
  int lock_ = -1;
};

/// Changes with the size or the modification time of the line's files (or of any in their folders), with its geometry,
/// and with the samples of a few hundred of its traces.
[[nodiscard]] std::string fingerprint(std::span<const std::filesystem::path> inputs, const Survey& survey);

}  // namespace nipwave
