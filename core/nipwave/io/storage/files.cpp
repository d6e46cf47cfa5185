#include "nipwave/io/storage/files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <optional>
#include <random>
#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace fs = std::filesystem;
namespace {

constexpr size_t writeBufferBytes = size_t{1} << 20;
constexpr std::string_view stagingPrefix = ".nipwave-partial-";

fs::path stagingIn(const fs::path& folder) {
  return folder / (std::string(stagingPrefix) + std::to_string(std::random_device()()));
}

fs::path resolvedPath(const fs::path& path) {
  std::error_code fault;
  const fs::path full = fs::weakly_canonical(fs::absolute(path, fault), fault);
  if (fault || path.empty()) failToWrite(path, fault ? fault.value() : ENOENT);
  return full.has_filename() ? full : full.parent_path();
}

/// The descriptor of ours that a name such as /dev/stdout or /dev/fd/3 stands for.
std::optional<int> descriptorNamed(fs::path path) {
  constexpr int mostLinks = 8;
  std::error_code fault;
  for (int links = 0; links < mostLinks && fs::is_symlink(path, fault); ++links) {
    if (fs::equivalent(path.parent_path(), "/proc/self/fd", fault)) return std::stoi(path.filename());
    path = path.parent_path() / fs::read_symlink(path, fault);
  }
  return std::nullopt;
}

/// Makes a rename in the folder survive a power cut, where the file system can.
void syncFolder(const fs::path& folder) {
  if (const int descriptor = ::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC); descriptor >= 0) {
    ::fsync(descriptor);
    ::close(descriptor);
  }
}

}  // namespace

void failToRead(const fs::path& path, int code) {
  const std::string name = path.string();
  switch (code) {
    case ENOENT: throw Error(phrase("%1: there is no such file. Check the name and the folder.", name));
    case EISDIR: throw Error(phrase("%1 is a folder. Name a file in it.", name));
    case EACCES: throw Error(phrase("%1: you may not read this file. Check its permissions.", name));
    default: throw Error(phrase("%1 cannot be read: %2.", name, std::generic_category().message(code)));
  }
}

void failToWrite(const fs::path& path, int code) {
  const bool staged = path.parent_path().filename().string().starts_with(stagingPrefix);
  const std::string name = (staged ? path.filename() : path).string();
  switch (code) {
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
      throw Error(
          phrase("%1 cannot be written: the disk is full, or a quota is used up. Free some space or write "
                 "elsewhere. Earlier results are as they were.",
                 name));
    case EACCES:
    case EPERM:
    case EROFS: throw Error(phrase("%1 cannot be written: you may not write there. Choose another folder.", name));
    case ENOENT:
    case ENOTDIR:
      throw Error(phrase("%1 cannot be written: its folder does not exist. Make it, or choose another.", name));
    case EISDIR: throw Error(phrase("%1 cannot be written: it is a folder. Give the name of a file.", name));
    default: throw Error(phrase("%1 cannot be written: %2.", name, std::generic_category().message(code)));
  }
}

std::string readFile(const fs::path& path, size_t mostBytes) {
  const auto tooLarge = [&] {
    return Error(phrase("%1 is past the limit of %2 MB for this kind of file. Check that it is the file you mean.",
                        path.string(), static_cast<double>(mostBytes) / 1e6));
  };
  std::error_code fault;
  if (const auto size = fs::file_size(path, fault); !fault && size > mostBytes) throw tooLarge();
  const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path == "-" ? "/dev/stdin" : path.c_str(), "rbe"),
                                                   std::fclose);
  if (!file) failToRead(path, errno);
  std::string content;
  std::array<char, 65536> block;
  while (!std::feof(file.get())) {
    const size_t count = std::fread(block.data(), 1, block.size(), file.get());
    if (std::ferror(file.get())) failToRead(path, errno);
    if (content.size() + count > mostBytes) throw tooLarge();
    content.append(block.data(), count);
  }
  return content;
}

void writeFile(const fs::path& path, std::string_view content) {
  OutputFile file(path);
  file.write(content);
  file.commit();
}

void refuseToReplace(const fs::path& output, const fs::path& input) {
  std::error_code unrelated;
  if (fs::equivalent(output, input, unrelated)) {
    throw Error(
        phrase("%1 is also the input, and output never replaces an input. Choose another name.", output.string()));
  }
}

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  std::error_code missing;
  const fs::file_status earlier = fs::status(path_, missing);
  if (const auto inherited = descriptorNamed(path_)) {
    // The shell has opened the file, perhaps to append to it, so it is neither replaced nor opened anew.
    descriptor_ = ::fcntl(*inherited, F_DUPFD_CLOEXEC, 0);
  } else if (fs::exists(earlier) && !fs::is_regular_file(earlier)) {
    descriptor_ = ::open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    target_ = resolvedPath(path_);
    if (fs::exists(earlier) && ::access(target_.c_str(), W_OK) != 0) failToWrite(path_, errno);
    staging_ = stagingIn(target_.parent_path());
    descriptor_ = ::open(staging_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  }
  if (descriptor_ < 0) failToWrite(path_, errno);
  if (fs::is_regular_file(earlier) && !staging_.empty()) fs::permissions(staging_, earlier.permissions(), missing);
}

OutputFile::~OutputFile() {
  if (descriptor_ >= 0) ::close(descriptor_);
  if (!staging_.empty()) ::unlink(staging_.c_str());
}

void OutputFile::write(std::string_view bytes) {
  pending_ += bytes;
  if (pending_.size() >= writeBufferBytes) flush();
}

void OutputFile::flush() {
  for (std::string_view rest = pending_; !rest.empty();) {
    const ssize_t count = ::write(descriptor_, rest.data(), rest.size());
    if (count < 0 && errno != EINTR) failToWrite(path_, errno);
    rest.remove_prefix(std::max<ssize_t>(count, 0));
  }
  pending_.clear();
}

void OutputFile::commit() {
  flush();
  if (staging_.empty()) return;
  if (::fsync(descriptor_) != 0 || ::close(std::exchange(descriptor_, -1)) != 0 ||
      ::rename(staging_.c_str(), target_.c_str()) != 0) {
    failToWrite(path_, errno);
  }
  staging_.clear();
  syncFolder(target_.parent_path());
}

OutputFolder::OutputFolder(fs::path path) : path_(std::move(path)) {
  // Staging in the nearest folder that exists keeps it on the same file system, and leaves nothing behind on failure.
  std::error_code fault;
  fs::path home = resolvedPath(path_);
  while (!fs::exists(home, fault) && home.has_relative_path()) home = home.parent_path();
  if (!fs::is_directory(home, fault)) {
    throw Error(phrase("%1 cannot be written: %2 is a file, not a folder. Choose another name.", path_.string(),
                       home.filename().string()));
  }
  staging_ = stagingIn(home);
  if (!fs::create_directory(staging_, fault)) failToWrite(path_, fault ? fault.value() : EEXIST);
}

OutputFolder::~OutputFolder() {
  std::error_code alreadyGone;
  fs::remove_all(staging_, alreadyGone);
}

void OutputFolder::commit(const fs::path& input) try {
  const fs::path target = resolvedPath(path_);
  if (!fs::exists(target)) {
    fs::create_directories(target.parent_path());
    fs::rename(staging_, target);
    syncFolder(target.parent_path());
    return;
  }
  std::vector<std::string> written;
  for (const auto& entry : fs::directory_iterator(staging_)) written.push_back(entry.path().filename());
  std::erase_if(superseded_, [&](const std::string& name) { return std::ranges::count(written, name) > 0; });
  for (const std::string& name : superseded_) refuseToReplace(path_ / name, input);
  for (const std::string& name : written) {
    refuseToReplace(path_ / name, input);
    if (fs::is_directory(target / name)) failToWrite(path_ / name, EISDIR);
  }
  for (const std::string& name : written) fs::rename(staging_ / name, target / name);
  for (const std::string& name : superseded_) fs::remove(target / name);
  fs::remove(staging_);
  syncFolder(target);
} catch (const fs::filesystem_error& fault) {
  failToWrite(path_, fault.code().value());
}

}  // namespace nipwave
