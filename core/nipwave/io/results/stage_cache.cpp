#include "nipwave/io/results/stage_cache.hpp"

#include <unistd.h>

#include <atomic>
#include <fstream>
#include <mutex>

#include "nipwave/base/fingerprint.hpp"
#include "nipwave/base/version.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;

class FolderStageCache : public StageCache {
 public:
  FolderStageCache(fs::path folder, double budget) : folder_(std::move(folder)), budget_(budget) {}

  bool load(const std::string& key, std::span<float> samples) override {
    const fs::path path = pathOf(key);
    std::error_code failure;
    if (fs::file_size(path, failure) != samples.size_bytes()) return false;
    std::ifstream file(path, std::ios::binary);
    if (!file.read(reinterpret_cast<char*>(samples.data()), static_cast<std::streamsize>(samples.size_bytes()))) {
      return false;
    }
    fs::last_write_time(path, fs::file_time_type::clock::now(), failure);
    return std::ranges::all_of(samples, [](float value) { return std::isfinite(value); });
  }

  void store(const std::string& key, std::span<const float> samples) override {
    if (!makeRoom(static_cast<double>(samples.size_bytes()))) return;
    // Not through OutputFile, which waits for the disk: a file that a crash cuts short fails the check of its size.
    const fs::path staging = pathOf(key + '-' + std::to_string(getpid()) + '-' + std::to_string(++stored_));
    std::error_code failure;
    fs::create_directories(folder_, failure);
    std::ofstream file(staging, std::ios::binary);
    file.write(reinterpret_cast<const char*>(samples.data()), static_cast<std::streamsize>(samples.size_bytes()));
    file.close();
    if (file) fs::rename(staging, pathOf(key), failure);
    fs::remove(staging, failure);
  }

 private:
  static constexpr std::string_view extension = ".gather";

  /// Another release may compute a stage differently.
  [[nodiscard]] fs::path pathOf(const std::string& key) const {
    return folder_ / (Fingerprint().add(version()).add(key).text() + std::string(extension));
  }

  bool makeRoom(double bytes) {
    const std::scoped_lock lock(mutex_);
    if (bytes > budget_) return false;
    if (!used_) used_ = trimTo(budget_);
    // A tenth more than is needed, so that the folder is not listed for every gather.
    if (*used_ + bytes > budget_) used_ = trimTo(0.9 * (budget_ - bytes));
    *used_ += bytes;
    return true;
  }

  /// Returns the bytes that are left.
  [[nodiscard]] double trimTo(double most) const {
    std::vector<std::tuple<fs::file_time_type, double, fs::path>> files;
    std::error_code failure;
    for (fs::directory_iterator entry(folder_, failure), end; !failure && entry != end; entry.increment(failure)) {
      std::error_code gone;
      const auto size = static_cast<double>(entry->file_size(gone));
      if (gone || entry->path().extension() != extension) continue;
      files.emplace_back(entry->last_write_time(gone), size, entry->path());
    }
    std::ranges::sort(files, std::greater());
    double kept = 0;
    for (const auto& [time, size, path] : files) {
      if (kept + size <= most) {
        kept += size;
      } else {
        fs::remove(path, failure);
      }
    }
    return kept;
  }

  fs::path folder_;
  double budget_;
  std::atomic<int> stored_ = 0;
  std::mutex mutex_;
  std::optional<double> used_;
};

}  // namespace

std::shared_ptr<StageCache> stageCacheIn(const std::filesystem::path& folder, double budget) {
  return std::make_shared<FolderStageCache>(folder, budget);
}

}  // namespace nipwave
