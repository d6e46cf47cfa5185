#include "nipwave/io/results/stage_cache.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <deque>
#include <filesystem>
#include <map>
#include <mutex>

namespace nipwave {
namespace {

constexpr double usualStageCacheBytes = 2e9;

class RingFileCache : public StageCache {
 public:
  explicit RingFileCache(double budget) : budget_(static_cast<off_t>(budget)) {}
  RingFileCache(const RingFileCache&) = delete;
  RingFileCache& operator=(const RingFileCache&) = delete;
  ~RingFileCache() override {
    if (descriptor_ >= 0) close(descriptor_);
  }

  bool load(const std::string& key, std::span<float> samples) override {
    const std::scoped_lock lock(mutex_);
    const auto found = places_.find(key);
    const auto bytes = static_cast<off_t>(samples.size_bytes());
    return found != places_.end() && found->second.bytes == bytes &&
           pread(descriptor_, samples.data(), bytes, found->second.start) == bytes;
  }

  void store(const std::string& key, std::span<const float> samples) override {
    const std::scoped_lock lock(mutex_);
    const auto bytes = static_cast<off_t>(samples.size_bytes());
    if (bytes > budget_ || places_.contains(key) || !opened()) return;
    if (next_ + bytes > budget_) {
      forget(next_, budget_);
      next_ = 0;
    }
    forget(next_, next_ + bytes);
    if (pwrite(descriptor_, samples.data(), bytes, next_) != bytes) return;
    places_[key] = {next_, bytes};
    order_.push_back(key);
    next_ += bytes;
  }

 private:
  struct Place {
    off_t start = 0;
    off_t bytes = 0;
  };

  bool opened() {
    if (descriptor_ >= 0) return true;
    std::error_code failure;
    std::string name = (std::filesystem::temp_directory_path(failure) / "nipwave-stages-XXXXXX").string();
    descriptor_ = failure ? -1 : mkostemp(name.data(), O_CLOEXEC);
    if (descriptor_ >= 0) unlink(name.c_str());
    return descriptor_ >= 0;
  }

  /// The oldest gathers are those just ahead of the next one.
  void forget(off_t begin, off_t end) {
    for (; !order_.empty(); order_.pop_front()) {
      const off_t start = places_.at(order_.front()).start;
      if (start < begin || start >= end) return;
      places_.erase(order_.front());
    }
  }

  std::mutex mutex_;
  off_t budget_;
  int descriptor_ = -1;
  off_t next_ = 0;
  std::map<std::string, Place> places_;
  std::deque<std::string> order_;
};

double affordableCacheBytes() {
  std::error_code failure;
  const auto space = std::filesystem::space(std::filesystem::temp_directory_path(failure), failure);
  return failure ? 0 : std::min(usualStageCacheBytes, static_cast<double>(space.available) / 4);
}

}  // namespace

std::shared_ptr<StageCache> temporaryStageCache(double budget) { return std::make_shared<RingFileCache>(budget); }

StageStore stageStoreFor(const std::string& lineFingerprint) {
  static const std::shared_ptr<StageCache> cache = temporaryStageCache(affordableCacheBytes());
  return {lineFingerprint.empty() ? nullptr : cache, lineFingerprint};
}

}  // namespace nipwave
