#pragma once

#include <functional>
#include <span>
#include <string>

#include "nipwave/base/progress.hpp"
#include "nipwave/base/sampling.hpp"

namespace nipwave {

/// The processes that run one job together. Every member makes the same calls in the same order, and the leader
/// alone writes the output. This class is a team of one; the command line has another for MPI.
class Team {
 public:
  /// Computes a block, such as a run of CMPs, and returns the bytes, if any, that the leader needs of it. `progress` is
  /// the block's own.
  using Work = std::function<std::string(IndexRange block, Progress progress)>;
  using Collector = std::function<void(IndexRange block, std::string result)>;

  virtual ~Team() = default;

  [[nodiscard]] virtual int size() const { return 1; }
  [[nodiscard]] virtual bool leads() const { return true; }

  /// Has each of the leader's `blocks` worked once, by whichever member is free, and each member's in the list's order.
  /// `collect` runs in the leader, for one block at a time, in any order.
  virtual void share(std::span<const IndexRange> blocks, const Work& work, const Collector& collect, Progress progress);
  /// Returns once every member has come here.
  void meet() { share({}, {}, {}, {}); }

  /// Leaves the sum of every member's values in the leader's. All have as many.
  virtual void sum(std::span<float> /*values*/) {}
};

/// The team of this process alone.
[[nodiscard]] Team& alone();

}  // namespace nipwave
