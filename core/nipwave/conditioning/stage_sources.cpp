#include "nipwave/conditioning/stage_sources.hpp"

#include <atomic>
#include <list>
#include <mutex>

#include "nipwave/base/paging.hpp"

namespace nipwave {
namespace {

/// A short line stays in memory whole, so that later passes over it cost nothing.
double keptBytes() { return std::min(96e6, Paging::budget() / 16); }

void zeroNonFinite(std::span<float> samples) {
  for (float& value : samples) value = std::abs(value) <= std::numeric_limits<float>::max() ? value : 0;
}

class TraceStageSource : public TraceSource {
 public:
  TraceStageSource(Survey input, TraceAction action) : input_(std::move(input)), action_(std::move(action)) {}

  void read(int trace, std::span<float> samples) const override {
    input_.read(trace, samples);
    action_(trace, samples);
    zeroNonFinite(samples);
  }

 private:
  Survey input_;
  TraceAction action_;
};

/// How many gathers of one kind a gather of the other kind draws on, at most.
int gathersInReach(const Survey& line, GatherKind kind) {
  if (kind == GatherKind::Shot) return line.maxFold();
  size_t channels = 0;
  for (const Shot& shot : line.shots()) channels = std::max(channels, shot.traces.size());
  return static_cast<int>(channels);
}

class GatherStageSource : public TraceSource {
 public:
  GatherStageSource(Survey input, GatherAction action, StageStore store)
      : input_(std::move(input)),
        action_(std::move(action)),
        store_(std::move(store)),
        places_(input_.traceCount()),
        entries_(action_.kind == GatherKind::Shot ? input_.shots().size() : input_.stations().size()) {
    size_t largest = 1;
    for (int gather = 0; gather < std::ssize(entries_); ++gather) {
      const std::span<const int> traces = gatherTraces(input_, action_.kind, gather);
      for (int row = 0; const int trace : traces) places_[trace] = {gather, row++};
      largest = std::max(largest, traces.size());
    }
    // Neighbouring CMPs draw on different shots, so the reach of a block of them is several times the fold.
    const double gatherBytes = sizeof(float) * static_cast<double>(largest) * std::max(input_.time().count(), 1);
    mostKept_ = std::max<size_t>(4 * gathersInReach(input_, action_.kind) + 8, keptBytes() / gatherBytes);
  }

  void read(int trace, std::span<float> samples) const override {
    const auto [gather, row] = places_[trace];
    const std::shared_ptr<Entry> entry = entryOf(gather);
    std::unique_lock lock(entry->mutex, std::try_to_lock);
    if (!lock) {
      if (!entry->ready) prepareFollowing(gather);
      lock.lock();
    }
    fill(*entry, gather);
    lock.unlock();
    std::ranges::copy(entry->gather.trace(row), samples.begin());
  }

 private:
  struct Place {
    int gather = 0;
    int row = 0;
  };
  struct Entry {
    std::mutex mutex;
    std::atomic<bool> ready = false;
    Section gather;
    std::list<int>::iterator use;
  };

  std::shared_ptr<Entry> entryOf(int gather) const {
    const std::scoped_lock lock(mutex_);
    std::shared_ptr<Entry>& entry = entries_[gather];
    if (entry) {
      uses_.splice(uses_.begin(), uses_, entry->use);
      return entry;
    }
    entry = std::make_shared<Entry>();
    entry->use = uses_.insert(uses_.begin(), gather);
    if (uses_.size() > mostKept_) {
      entries_[uses_.back()].reset();
      uses_.pop_back();
    }
    return entry;
  }

  /// Threads that move along the line want the same gathers at once. One that would wait starts on a later gather.
  void prepareFollowing(int gather) const {
    constexpr int lookAhead = 8;
    for (int next = gather + 1; next < std::min<int>(gather + lookAhead, entries_.size()); ++next) {
      const std::shared_ptr<Entry> entry = entryOf(next);
      const std::unique_lock lock(entry->mutex, std::try_to_lock);
      if (!lock || entry->ready) continue;
      fill(*entry, next);
      return;
    }
  }

  void fill(Entry& entry, int index) const {
    if (entry.ready) return;
    const std::span<const int> traces = gatherTraces(input_, action_.kind, index);
    Section gather(Sampling(static_cast<int>(traces.size()), 1), input_.time(), input_.unit());
    const std::string key = store_.input + '-' + std::to_string(index);
    if (!traces.empty() && !(store_.cache && store_.cache->load(key, gather.values()))) {
      for (int row = 0; const int trace : traces) input_.read(trace, gather.trace(row++));
      action_.apply(index, gather);
      zeroNonFinite(gather.values());
      if (store_.cache) store_.cache->store(key, gather.values());
    }
    entry.gather = std::move(gather);
    entry.ready = true;
  }

  Survey input_;
  GatherAction action_;
  StageStore store_;
  std::vector<Place> places_;
  size_t mostKept_ = 0;
  mutable std::mutex mutex_;
  mutable std::vector<std::shared_ptr<Entry>> entries_;
  mutable std::list<int> uses_;  ///< the gathers that are kept, the latest first
};

}  // namespace

std::shared_ptr<const TraceSource> stageSource(const Survey& input, Action action, const StageStore& store) {
  if (auto* const onGather = std::get_if<GatherAction>(&action)) {
    return std::make_shared<GatherStageSource>(input, std::move(*onGather), store);
  }
  return std::make_shared<TraceStageSource>(input, std::move(std::get<TraceAction>(action)));
}

}  // namespace nipwave
