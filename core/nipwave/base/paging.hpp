#pragma once

#include <cstddef>
#include <filesystem>
#include <memory>
#include <vector>

namespace nipwave {

/// While one lives, the process tries to stay within a budget of memory however long its line is. Large arrays of
/// samples that do not fit lie in files without a name, of which only the parts in use are in memory. There is at most
/// one at a time; its arrays may outlive it.
class Paging {
 public:
  /// `folder` should be on a disk. The default is the user's cache.
  explicit Paging(double budgetBytes, std::filesystem::path folder = {});
  ~Paging();
  Paging(const Paging&) = delete;
  Paging& operator=(const Paging&) = delete;

  /// Infinite while there is none.
  [[nodiscard]] static double budget();
  /// Whether arrays of this size would go to a file now.
  [[nodiscard]] static bool pages(double bytes);
  /// What the process holds in memory, less what it can let go of at once.
  [[nodiscard]] static double heldBytes();

  /// Filled with zeros. Throws Error if the disk is full.
  [[nodiscard]] static void* allocate(size_t bytes);
  static void release(void* block, size_t bytes) noexcept;

 private:
  struct Watcher;
  std::unique_ptr<Watcher> watcher_;
};

/// New elements are zero without being written, which would bring every page into memory. So a vector that has it is
/// never shrunk and grown again.
template <typename Value>
struct PagedAllocator {
  using value_type = Value;

  [[nodiscard]] Value* allocate(size_t count) { return static_cast<Value*>(Paging::allocate(count * sizeof(Value))); }
  void deallocate(Value* block, size_t count) noexcept { Paging::release(block, count * sizeof(Value)); }
  void construct(Value* /*place*/) noexcept {}
  bool operator==(const PagedAllocator&) const = default;
};

using PagedSamples = std::vector<float, PagedAllocator<float>>;

}  // namespace nipwave
