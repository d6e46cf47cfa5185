#include "nipwave/base/parallel.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>

namespace nipwave {

void parallelFor(int count, const std::function<void(int)>& body, Progress progress) {
  // Indices are handed out in order, so that partial results grow from the start of the line and neighbours share
  // cached input. Isolation keeps a thread that waits for an inner loop from starting another outer index.
  std::atomic<int> started = 0;
  std::atomic<int> finished = 0;
  const auto next = [&](int /*task*/) {
    progress.checkpoint();
    body(started++);
    progress.report(static_cast<double>(++finished) / count);
  };
  tbb::this_task_arena::isolate([&] {
    // Its own context: an exception in a sibling of the caller must not end this loop early and silently.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::parallel_for(0, count, next, tbb::simple_partitioner(), context);
  });
}

void parallelChunks(int count, int chunk, const std::function<void(int)>& body) {
  parallelFor((count + chunk - 1) / chunk, [&](int part) {
    for (int index = part * chunk; index < std::min((part + 1) * chunk, count); ++index) body(index);
  });
}

void parallelJobs(std::initializer_list<std::function<void()>> jobs) {
  parallelFor(static_cast<int>(jobs.size()), [jobs](int job) { jobs.begin()[job](); });
}

int threadCount() {
  const auto allowed = tbb::global_control::active_value(tbb::global_control::max_allowed_parallelism);
  return std::min(static_cast<int>(allowed), tbb::this_task_arena::max_concurrency());
}

struct ThreadLimit::Control : tbb::global_control {
  using global_control::global_control;
};

ThreadLimit::ThreadLimit(int threads)
    : control_(std::make_unique<Control>(tbb::global_control::max_allowed_parallelism, threads)) {}

ThreadLimit::~ThreadLimit() = default;

}  // namespace nipwave
