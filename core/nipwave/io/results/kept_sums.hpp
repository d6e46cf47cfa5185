#pragma once

#include <chrono>

#include "nipwave/base/team_sums.hpp"
#include "nipwave/io/results/finished_blocks.hpp"

namespace nipwave {

/// Keeps a migration's sums on the disk, beside its output.
class KeptSums : public SumsCheckpoint {
 public:
  /// `job` holds everything that the sums depend on. They are kept every `pause` seconds, or less often if that would
  /// take more than a twentieth of the time.
  KeptSums(const std::filesystem::path& output, const Settings& job, Progress progress = {}, double pause = 20);

  [[nodiscard]] int restore(const RunningSums& sums) override;
  void offer(int items, const RunningSums& sums) override;
  void discard() const { files_.discard(); }

 private:
  using Clock = std::chrono::steady_clock;

  /// Whether the slot has every piece of the sums of these items.
  [[nodiscard]] bool load(int slot, int items, std::span<const IndexRange> intact, const RunningSums& sums) const;

  FinishedBlocks files_;
  Progress progress_;
  std::chrono::duration<double> pause_;
  Clock::time_point kept_ = Clock::now();
  int slot_ = 0;  ///< two take turns, so that an interruption while one is written leaves the other
};

}  // namespace nipwave
