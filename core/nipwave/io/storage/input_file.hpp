#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>

#include "nipwave/base/progress.hpp"

namespace nipwave {

/// A file that threads read in pieces, for as long as it stays as it was when opened.
class InputFile {
 public:
  /// A pipe, or "-" for standard input, is first copied to a temporary file that has no name.
  explicit InputFile(const std::filesystem::path& path, Progress progress = {});
  ~InputFile();
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::int64_t size() const { return stamp_.size; }

  /// Throws Error if the file has changed or vanished.
  void read(std::int64_t start, std::span<char> bytes) const;
  /// Fewer bytes, or none, where the file ends sooner.
  [[nodiscard]] std::string bytesAt(std::int64_t start, std::int64_t count) const;
  /// From now on each read opens the file anew, as a line may have more files than a process may keep open.
  void release();

 private:
  struct Stamp {
    std::int64_t size = 0;
    std::int64_t seconds = 0;
    std::int64_t nanoseconds = 0;
    bool linked = false;
    bool operator==(const Stamp&) const = default;
  };

  static Stamp stampOf(int descriptor);

  std::string name_;
  std::filesystem::path path_;
  int descriptor_ = -1;
  Stamp stamp_;
};

}  // namespace nipwave
