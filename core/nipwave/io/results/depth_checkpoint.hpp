#pragma once

#include <chrono>

#include "nipwave/io/results/finished_blocks.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"

namespace nipwave {

/// Keeps a depth migration's sums on the disk, beside its output.
class DepthCheckpoint : public MigrationCheckpoint {
 public:
  /// `job` holds everything that the sums depend on. They are kept every `pause` seconds, or less often if that would
  /// take more than a twentieth of the time.
  DepthCheckpoint(const std::filesystem::path& output, const Settings& job, Progress progress = {}, double pause = 20);

  [[nodiscard]] int restore(std::span<float> sums) override;
  void offer(int blocks, std::span<const float> sums) override;
  void discard() const { files_.discard(); }

 private:
  using Clock = std::chrono::steady_clock;

  FinishedBlocks files_;
  std::chrono::duration<double> pause_;
  Clock::time_point kept_ = Clock::now();
  int slot_ = 0;  ///< two take turns, so that an interruption while one is written leaves the other
};

}  // namespace nipwave
