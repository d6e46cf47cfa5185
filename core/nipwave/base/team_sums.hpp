#pragma once

#include <cstdint>
#include <vector>

#include "nipwave/base/team.hpp"

namespace nipwave {

/// What a long job adds up item by item, such as an image trace by trace.
struct RunningSums {
  std::span<float> values;
  std::vector<std::int64_t*> counts;

  void clear() const;
};

/// Lets such a job go on after an interruption.
class SumsCheckpoint {
 public:
  virtual ~SumsCheckpoint() = default;
  /// Fills in the sums that were last kept, and returns the number of items in them; 0 if there are none.
  [[nodiscard]] virtual int restore(const RunningSums& sums) = 0;
  /// Called whenever the sums hold exactly the first `items`. It need not keep them every time.
  virtual void offer(int items, const RunningSums& sums) = 0;
};

using BlockAdder = std::function<void(IndexRange block, Progress progress)>;

/// Has `add` put each of `items` into the sums once, in blocks of at most `blockSize`, and leaves the team's total in
/// the leader's sums. A process that is alone adds them in order. Only the leader may have a checkpoint.
void sumOverTeam(Team& team, int items, int blockSize, const BlockAdder& add, const RunningSums& sums,
                 Progress progress, SumsCheckpoint* checkpoint = nullptr);

}  // namespace nipwave
