#include "nipwave/io/results/finished_blocks.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstdio>
#include <fstream>
#include <set>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/files.hpp"

namespace nipwave {
namespace {

namespace fs = std::filesystem;

constexpr const char* jobFileName = "job.txt";

class Digest {
 public:
  Digest& add(std::string_view bytes) {
    value_ = value_ * 1'000'003 + std::hash<std::string_view>()(bytes);
    return *this;
  }

  /// Of values whose type has no padding.
  template <typename Value>
  void addBytesOf(std::span<const Value> values) {
    add({reinterpret_cast<const char*>(values.data()), values.size_bytes()});
  }

  std::string text() const { return std::to_string(value_); }

 private:
  size_t value_ = 0;
};

/// Inside an output folder that exists, whose parent may be another file system or not writable; otherwise beside it.
fs::path resumeFolderFor(const fs::path& output) {
  fs::path target = fs::weakly_canonical(fs::absolute(output));
  if (!target.has_filename()) target = target.parent_path();
  const fs::path beside = target.parent_path() / std::string(".").append(target.filename()).append(".resume");
  return fs::is_directory(target) && !fs::exists(beside) ? target / ".resume" : beside;
}

/// The first key whose line is in only one of two descriptions.
std::string firstDifference(std::string_view one, std::string_view other) {
  auto left = split(one, '\n');
  auto right = split(other, '\n');
  std::ranges::sort(left);
  std::ranges::sort(right);
  std::vector<std::string_view> different;
  std::ranges::set_symmetric_difference(left, right, std::back_inserter(different));
  return different.empty() ? "" : std::string(split(different.front(), '=').front());
}

}  // namespace

FinishedBlocks::FinishedBlocks(const fs::path& output, const Settings& job, Progress progress) try
    : folder_(resumeFolderFor(output)) {
  for (const auto& [key, value] : job) description_.append(key).append("=").append(value).append("\n");
  jobFolder_ = folder_ / Digest().add(description_).text();
  fs::create_directories(folder_);
  for (const auto& other : fs::directory_iterator(folder_)) {
    if (fs::exists(jobFolder_) || !fs::exists(other.path() / jobFileName)) continue;
    progress.warn(phrase("An interrupted job for %1 cannot be resumed, because its '%2' was different. Starting anew.",
                         output.string(), firstDifference(readFile(other.path() / jobFileName), description_)));
    break;
  }

  // Some cluster file systems have no locks; only a lock that is held stops the job.
  lock_ = open(folder_.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (flock(lock_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(lock_);
    throw Error(phrase("Another job is writing %1. Wait for it, or choose another --out.", output.string()));
  }
} catch (const fs::filesystem_error& fault) {
  failToWrite(output, fault.code().value());
}

FinishedBlocks::~FinishedBlocks() {
  std::error_code notEmpty;
  fs::remove(folder_, notEmpty);
  close(lock_);
}

void FinishedBlocks::keep(IndexRange block, std::string_view bytes) const {
  std::error_code fault;
  if (fs::create_directory(jobFolder_, fault)) writeFile(jobFolder_ / jobFileName, description_);
  // Not synced, which would stall the job: the digest shows up a block that a crash has left incomplete.
  std::ofstream file(fileOf(block), std::ios::binary);
  file << bytes << '\n' << Digest().add(bytes).text() << std::flush;
  if (!file) {
    const int code = errno;
    fs::remove(fileOf(block), fault);
    failToWrite(fileOf(block), code);
  }
}

std::vector<IndexRange> FinishedBlocks::intact() const {
  std::vector<IndexRange> blocks;
  std::error_code none;
  for (const auto& entry : fs::directory_iterator(jobFolder_, none)) {
    IndexRange block;
    if (std::sscanf(entry.path().filename().c_str(), "block-%9d-%9d", &block.begin, &block.end) != 2) continue;
    if (verified(block)) {
      blocks.push_back(block);
    } else {
      fs::remove(entry.path(), none);
    }
  }
  std::ranges::sort(blocks, {}, &IndexRange::begin);
  return blocks;
}

std::string FinishedBlocks::read(IndexRange block) const {
  if (auto bytes = verified(block)) return std::move(*bytes);
  throw Error(
      phrase("%1 has been removed or damaged. Run the same command again to redo that part.", fileOf(block).string()));
}

std::optional<std::string> FinishedBlocks::verified(IndexRange block) const {
  std::error_code fault;
  const auto size = fs::file_size(fileOf(block), fault);
  if (fault) return std::nullopt;
  std::string bytes = readFile(fileOf(block), size + 1);
  const size_t end = bytes.rfind('\n');
  if (end == std::string::npos) return std::nullopt;
  const std::string digest = bytes.substr(end + 1);
  bytes.resize(end);
  if (digest != Digest().add(bytes).text()) return std::nullopt;
  return bytes;
}

void FinishedBlocks::discard() const {
  std::error_code leftOver;
  fs::remove_all(folder_, leftOver);
}

fs::path FinishedBlocks::fileOf(IndexRange block) const {
  return jobFolder_ / ("block-" + std::to_string(block.begin) + "-" + std::to_string(block.end));
}

std::string fingerprint(std::span<const fs::path> inputs, const Survey& survey) {
  constexpr int mostSampledTraces = 256;
  std::error_code unreadable;
  std::set<fs::path> files(inputs.begin(), inputs.end());
  for (const fs::path& input : inputs) files.insert(fs::directory_iterator(input, unreadable), {});
  Digest digest;
  for (const fs::path& file : files) {
    if (!fs::is_regular_file(file, unreadable)) continue;
    digest.add(std::to_string(fs::file_size(file, unreadable)));
    digest.add(std::to_string(fs::last_write_time(file, unreadable).time_since_epoch().count()));
  }
  digest.addBytesOf(std::span(survey.traces()));
  std::vector<float> samples(survey.time().count());
  for (int trace = 0; trace < survey.traceCount(); trace += 1 + survey.traceCount() / mostSampledTraces) {
    survey.read(trace, samples);
    digest.addBytesOf<float>(samples);
  }
  return digest.text();
}

}  // namespace nipwave
