#pragma once

#include <functional>
#include <memory>

#include "nipwave/base/progress.hpp"

namespace nipwave {

/// Calls `body` for 0 to count - 1 on all threads, reporting each finished index to `progress`. The first exception
/// stops the loop and is rethrown. Make each index a sizeable piece of work that does not depend on the thread count.
void parallelFor(int count, const std::function<void(int)>& body, Progress progress = {});

/// The same for indices that are each little work, and so are handed out `chunk` at a time.
void parallelChunks(int count, int chunk, const std::function<void(int)>& body);

/// Runs a few unlike jobs side by side, and returns when all have ended.
void parallelJobs(std::initializer_list<std::function<void()>> jobs);

/// How many threads a parallel loop may use now.
[[nodiscard]] int threadCount();

/// Limits every parallel loop in the process for as long as it lives.
class ThreadLimit {
 public:
  explicit ThreadLimit(int threads);
  ~ThreadLimit();

 private:
  struct Control;
  std::unique_ptr<Control> control_;
};

}  // namespace nipwave
