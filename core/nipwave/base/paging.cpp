#include "nipwave/base/paging.hpp"

#include <fcntl.h>
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#include <atomic>
#include <cmath>
#include <condition_variable>
#include <cstring>
#include <fstream>
#include <limits>
#include <map>
#include <mutex>
#include <thread>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

constexpr size_t smallestPagedBytes = 8'000'000;
/// Shares of the budget: arrays stay in memory up to the first, and pages are let go of from the second.
constexpr double keptShare = 0.4;
constexpr double fullShare = 0.55;
/// So much may stay in any case, or each page would go before it has been used twice.
constexpr double workingShare = 0.08;

struct PagedBlocks {
  std::atomic<double> budget = std::numeric_limits<double>::infinity();
  std::mutex mutex;
  std::filesystem::path folder;
  std::map<void*, size_t> mapped;
};

/// Never destroyed, as static sections may release their samples after it would be.
PagedBlocks& pagedBlocks() {
  static auto* const blocks = new PagedBlocks;
  return *blocks;
}

struct Residence {
  double all = 0;
  double ofFiles = 0;
};

Residence residence() {
  double addressed = 0;
  Residence pages;
  std::ifstream("/proc/self/statm") >> addressed >> pages.all >> pages.ofFiles;
  const auto size = static_cast<double>(sysconf(_SC_PAGESIZE));
  return {pages.all * size, pages.ofFiles * size};
}

std::filesystem::path cacheFolder() {
  const char* cache = std::getenv("XDG_CACHE_HOME");
  const char* home = std::getenv("HOME");
  if (cache && *cache) return std::filesystem::path(cache) / "nipwave";
  return home ? std::filesystem::path(home) / ".cache/nipwave" : "/var/tmp";
}

void* mappedFile(const std::filesystem::path& folder, size_t bytes) {
  std::error_code ignored;
  std::filesystem::create_directories(folder, ignored);
  std::string name = folder / ".samples-XXXXXX";
  const int file = mkostemp(name.data(), O_CLOEXEC);
  int fault = errno;
  void* block = MAP_FAILED;
  if (file >= 0) {
    unlink(name.c_str());
    // Space that ran out later would end the process at a write.
    fault = posix_fallocate(file, 0, static_cast<off_t>(bytes));
    if (fault == 0) block = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    close(file);
  }
  if (block != MAP_FAILED) return block;
  throw Error(
      phrase("%1 MB of samples fit neither in the memory budget nor in %2 (%3). Make room there, or raise the budget.",
             bytes / 1'000'000, folder.string(), std::strerror(fault != 0 ? fault : ENOMEM)));
}

void letGoOfPages() {
  PagedBlocks& blocks = pagedBlocks();
  const std::scoped_lock lock(blocks.mutex);
  // The files keep what was written, and a later access brings it back.
  for (const auto& [block, bytes] : blocks.mapped) madvise(block, bytes, MADV_DONTNEED);
}

}  // namespace

struct Paging::Watcher {
  static void watch(const std::stop_token& stop) {
    std::mutex mutex;
    std::condition_variable_any never;
    std::unique_lock lock(mutex);
    for (int turn = 0; !stop.stop_requested(); ++turn) {
      const auto [all, ofFiles] = residence();
      const double share = all / budget();
      if (share > fullShare && ofFiles > workingShare * budget()) letGoOfPages();
      if (share > fullShare && turn % 2000 == 0) malloc_trim(0);
      // Pages that the system still caches come back at up to 100 MB in a millisecond.
      never.wait_for(lock, stop, std::chrono::milliseconds(share > keptShare / 2 ? 1 : 100), [] { return false; });
    }
  }

  std::jthread thread{watch};
};

Paging::Paging(double budgetBytes, std::filesystem::path folder) {
  {
    const std::scoped_lock lock(pagedBlocks().mutex);
    pagedBlocks().folder = folder.empty() ? cacheFolder() : std::move(folder);
  }
  pagedBlocks().budget = budgetBytes;
  watcher_ = std::make_unique<Watcher>();
}

Paging::~Paging() { pagedBlocks().budget = std::numeric_limits<double>::infinity(); }

double Paging::budget() { return pagedBlocks().budget; }

bool Paging::pages(double bytes) {
  return bytes >= smallestPagedBytes && std::isfinite(budget()) && heldBytes() + bytes > keptShare * budget();
}

double Paging::heldBytes() {
  const auto [all, ofFiles] = residence();
  const std::scoped_lock lock(pagedBlocks().mutex);
  return pagedBlocks().mapped.empty() ? all : all - ofFiles;
}

void* Paging::allocate(size_t bytes) {
  if (!pages(static_cast<double>(bytes))) {
    if (void* block = std::calloc(std::max<size_t>(bytes, 1), 1)) return block;
    throw std::bad_alloc();
  }
  letGoOfPages();  // a copy into it is about to fill memory faster than the watcher looks
  const std::scoped_lock lock(pagedBlocks().mutex);
  return pagedBlocks().mapped.emplace(mappedFile(pagedBlocks().folder, bytes), bytes).first->first;
}

void Paging::release(void* block, size_t bytes) noexcept {
  bool mapped = false;
  if (bytes >= smallestPagedBytes) {
    const std::scoped_lock lock(pagedBlocks().mutex);
    mapped = pagedBlocks().mapped.erase(block) > 0;
  }
  if (mapped) {
    munmap(block, bytes);
  } else {
    std::free(block);
  }
}

}  // namespace nipwave
