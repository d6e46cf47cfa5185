#include "nipwave/io/storage/input_file.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <utility>
#include <vector>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  ~Descriptor() {
    if (number_ >= 0) ::close(number_);
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  [[nodiscard]] int get() const { return number_; }
  [[nodiscard]] int release() { return std::exchange(number_, -1); }

 private:
  int number_;
};

/// Traces are read in any order and more than once, which a pipe does not allow.
int spooled(int pipe, const std::string& name, Progress progress) {
  std::string pattern = std::filesystem::temp_directory_path() / "nipwave-XXXXXX";
  Descriptor copy(::mkostemp(pattern.data(), O_CLOEXEC));
  if (copy.get() < 0) failToWrite(pattern, errno);
  ::unlink(pattern.c_str());
  std::vector<char> block(size_t{1} << 16);
  for (;;) {
    progress.checkpoint();
    if (pollfd request{pipe, POLLIN, 0}; ::poll(&request, 1, 100) <= 0) continue;
    const ssize_t count = ::read(pipe, block.data(), block.size());
    if (count == 0) return copy.release();
    if (count < 0 && errno != EINTR && errno != EAGAIN) failToRead(name, errno);
    if (count > 0 && ::write(copy.get(), block.data(), count) != count) failToWrite(pattern, ENOSPC);
  }
}

}  // namespace

InputFile::InputFile(const std::filesystem::path& path, Progress progress)
    : name_(path == "-" ? phrase("standard input") : path.string()) {
  Descriptor file(path == "-" ? ::dup(STDIN_FILENO) : ::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat status{};
  if (file.get() < 0 || ::fstat(file.get(), &status) != 0) failToRead(name_, errno);
  if (S_ISDIR(status.st_mode)) failToRead(name_, EISDIR);
  if (S_ISCHR(status.st_mode) || S_ISBLK(status.st_mode)) {
    throw Error(phrase("%1 is a terminal or a device. Name a file, or pipe one in.", name_));
  }
  if (S_ISREG(status.st_mode) && path != "-") path_ = std::filesystem::absolute(path);
  descriptor_ = S_ISREG(status.st_mode) ? file.release() : spooled(file.get(), name_, progress);
  stamp_ = stampOf(descriptor_);
}

InputFile::~InputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

InputFile::Stamp InputFile::stampOf(int descriptor) {
  struct stat status{};
  if (::fstat(descriptor, &status) != 0) return {};
  return {status.st_size, status.st_mtim.tv_sec, status.st_mtim.tv_nsec, status.st_nlink > 0};
}

void InputFile::read(std::int64_t start, std::span<char> bytes) const {
  const Descriptor reopened(descriptor_ < 0 ? ::open(path_.c_str(), O_RDONLY | O_CLOEXEC) : -1);
  const int descriptor = std::max(descriptor_, reopened.get());
  if (descriptor < 0 && errno != ENOENT) failToRead(name_, errno);
  while (descriptor >= 0 && !bytes.empty()) {
    const ssize_t count = ::pread(descriptor, bytes.data(), bytes.size(), start);
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) failToRead(name_, errno);
    if (count == 0) break;
    bytes = bytes.subspan(count);
    start += count;
  }
  if (!bytes.empty() || stampOf(descriptor) != stamp_) {
    throw Error(phrase("%1 was changed or removed while it was in use. Open it again once it is complete.", name_));
  }
}

std::string InputFile::bytesAt(std::int64_t start, std::int64_t count) const {
  std::string bytes(std::clamp<std::int64_t>(size() - start, 0, count), '\0');
  if (!bytes.empty()) read(start, bytes);
  return bytes;
}

void InputFile::release() {
  if (!path_.empty() && descriptor_ >= 0) ::close(std::exchange(descriptor_, -1));
}

}  // namespace nipwave
