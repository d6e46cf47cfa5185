#include <mpi.h>

#include <chrono>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "app/mpi/launched_team.hpp"
#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

constexpr int leader = 0;
constexpr IndexRange noBlock;

/// A follower asks for its first block, then answers each with its result or a failure; the leader assigns the next.
enum Tag { Ready, Result, Failure, Assignment };

/// The leader's list of blocks, which its own worker and its followers draw on.
class BlockQueue {
 public:
  BlockQueue(std::span<const IndexRange> blocks, const Team::Collector& collect, Progress progress)
      : blocks_(blocks), collect_(collect), progress_(progress) {}

  IndexRange take() {
    const std::scoped_lock lock(mutex_);
    return failed_ || taken_ == blocks_.size() ? noBlock : blocks_[taken_++];
  }

  void deliver(IndexRange block, std::string result) {
    const std::scoped_lock lock(mutex_);
    collect_(block, std::move(result));
    progress_.report(static_cast<double>(++delivered_) / static_cast<double>(blocks_.size()));
  }

  /// Hands out no more blocks. `own` is the exception, if it was thrown in this process.
  void fail(const std::exception_ptr& own = {}) {
    const std::scoped_lock lock(mutex_);
    failed_ = true;
    if (!exception_) exception_ = own;
  }

  /// Runs `step`, and keeps its exception for later: the followers must be let go first.
  template <typename Step>
  void attempt(Step step) {
    try {
      step();
    } catch (...) {
      fail(std::current_exception());
    }
  }

  void rethrow() const {
    if (exception_) std::rethrow_exception(exception_);
  }

 private:
  std::span<const IndexRange> blocks_;
  const Team::Collector& collect_;
  Progress progress_;
  std::mutex mutex_;
  size_t taken_ = 0;
  size_t delivered_ = 0;
  bool failed_ = false;
  std::exception_ptr exception_;
};

/// Members confer before and after everything they do together, so one that has failed always finds the others at a
/// conference, and all can unwind in good order. Only the main thread calls MPI.
class MpiTeam final : public LaunchedTeam {
 public:
  explicit MpiTeam(Progress progress) : own_(progress) {
    int provided = 0;
    MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank_);
    MPI_Comm_size(MPI_COMM_WORLD, &size_);
  }

  int size() const override { return size_; }
  bool leads() const override { return rank_ == leader; }

  void share(std::span<const IndexRange> blocks, const Work& work, const Collector& collect,
             Progress progress) override {
    confer();
    if (leads()) {
      BlockQueue queue(blocks, collect, progress);
      lead(queue, work);
      queue.rethrow();
    } else {
      follow(work);
    }
    confer();
  }

  void sum(std::span<float> values) override {
    constexpr size_t piece = 1U << 20U;  // bounds MPI's own buffers
    confer();
    for (size_t first = 0; first < values.size(); first += piece) {
      const auto count = static_cast<int>(std::min(piece, values.size() - first));
      MPI_Reduce(leads() ? MPI_IN_PLACE : &values[first], &values[first], count, MPI_FLOAT, MPI_SUM, leader,
                 MPI_COMM_WORLD);
    }
  }

  void disband(const std::optional<std::string>& failure) override {
    const auto news = failureKnown_ ? std::nullopt : firstFailure(failure);
    MPI_Finalize();
    if (news && !failure) throw Error(*news);
  }

 private:
  /// MPI's own waits spin, which would take a core from the work and be deaf to signals.
  template <typename Test>
  void waitUntil(Test test) const {
    while (!test()) {
      own_.checkpoint();
      std::this_thread::sleep_for(std::chrono::microseconds(500));
    }
  }

  MPI_Status awaitMessage(int source) const {
    MPI_Status status;
    waitUntil([&] {
      int arrived = 0;
      MPI_Iprobe(source, MPI_ANY_TAG, MPI_COMM_WORLD, &arrived, &status);
      return arrived != 0;
    });
    return status;
  }

  std::optional<std::string> firstFailure(const std::optional<std::string>& own) {
    firstFailed_ = own ? rank_ : size_;
    MPI_Request request = MPI_REQUEST_NULL;
    MPI_Iallreduce(MPI_IN_PLACE, &firstFailed_, 1, MPI_INT, MPI_MIN, MPI_COMM_WORLD, &request);
    waitUntil([&] {
      int done = 0;
      MPI_Test(&request, &done, MPI_STATUS_IGNORE);
      return done != 0;
    });
    if (firstFailed_ == size_) return std::nullopt;

    failureKnown_ = true;
    std::string message = own.value_or("");
    auto length = static_cast<int>(message.size());
    MPI_Bcast(&length, 1, MPI_INT, firstFailed_, MPI_COMM_WORLD);
    message.resize(length);
    MPI_Bcast(message.data(), length, MPI_CHAR, firstFailed_, MPI_COMM_WORLD);
    return phrase("Rank %1 failed: %2", firstFailed_, message);
  }

  void confer() {
    if (const auto failure = firstFailure(std::nullopt)) throw Error(*failure);
  }

  void lead(BlockQueue& queue, const Work& work) const {
    const std::jthread worker([&] {
      queue.attempt([&] {
        for (IndexRange block = queue.take(); block != noBlock; block = queue.take()) {
          queue.deliver(block, work(block, own_));
        }
      });
    });
    std::vector<IndexRange> assigned(size_, noBlock);
    for (int following = size_ - 1; following > 0;) {
      const MPI_Status status = awaitMessage(MPI_ANY_SOURCE);
      const int follower = status.MPI_SOURCE;
      int length = 0;
      MPI_Get_count(&status, MPI_CHAR, &length);
      std::string result(length, '\0');
      MPI_Recv(result.data(), length, MPI_CHAR, follower, status.MPI_TAG, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
      if (status.MPI_TAG == Failure) queue.fail();
      const IndexRange finished = std::exchange(assigned[follower], queue.take());
      MPI_Send(&assigned[follower], 1, MPI_2INT, follower, Assignment, MPI_COMM_WORLD);
      if (assigned[follower] == noBlock) --following;
      if (status.MPI_TAG == Result) queue.attempt([&] { queue.deliver(finished, std::move(result)); });
    }
  }

  void follow(const Work& work) const {
    for (IndexRange block = report(Ready); block != noBlock;) {
      std::string result;
      try {
        result = work(block, own_);
      } catch (const std::exception&) {
        own_.checkpoint();  // after a signal the leader may be gone
        report(Failure);
        throw;
      }
      block = report(Result, result);
    }
  }

  /// Returns the next block.
  IndexRange report(Tag tag, std::string_view bytes = {}) const {
    MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_CHAR, leader, tag, MPI_COMM_WORLD);
    awaitMessage(leader);
    IndexRange block;
    MPI_Recv(&block, 1, MPI_2INT, leader, Assignment, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    return block;
  }

  Progress own_;
  int rank_ = 0;
  int size_ = 1;
  int firstFailed_ = 0;  ///< a member, because MPI may still write it after a signal has ended the wait
  bool failureKnown_ = false;
};

}  // namespace
}  // namespace nipwave

nipwave::LaunchedTeam* nipwaveJoinTeam(nipwave::Progress* progress) { return new nipwave::MpiTeam(*progress); }
