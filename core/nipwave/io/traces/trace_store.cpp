#include "nipwave/io/traces/trace_store.hpp"

#include <atomic>

#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

constexpr std::int64_t mostBytesAhead = 1 << 18;

/// The traces that a thread has fetched ahead of its reading.
struct ReadAhead {
  std::uint64_t store = 0;
  int runStart = 0;  ///< where the thread began to read in the file's order
  int next = 0;
  int end = 0;
  std::int64_t firstByte = 0;
  std::vector<char> bytes;
};

std::uint64_t newStoreIdentity() {
  static std::atomic<std::uint64_t> last = 0;
  return ++last;
}

}  // namespace

TraceStore::TraceStore(std::vector<File> files, std::vector<TracePlace> places)
    : identity_(newStoreIdentity()), files_(std::move(files)), places_(std::move(places)) {}

const TraceStore::File& TraceStore::fileOf(int trace) const {
  return *std::prev(std::ranges::upper_bound(files_, trace, {}, &File::firstTrace));
}

void TraceStore::read(int trace, std::span<float> samples) const {
  readAsStored(trace, samples);
  const float factor = places_[trace].descaling;
  if (factor == 1) return;
  constexpr float largest = std::numeric_limits<float>::max();
  for (float& sample : samples) sample = std::clamp(sample * factor, -largest, largest);
}

// A system call costs more than decoding a trace. The longer a thread keeps to the file's order, the more traces each
// call fetches; reading in any other order fetches nothing in vain.
void TraceStore::readAsStored(int trace, std::span<float> samples) const {
  thread_local ReadAhead ahead;
  const File& file = fileOf(trace);
  const std::int64_t start = places_[trace].start();
  if (ahead.store != identity_ || trace != ahead.next) {
    ahead.store = identity_;
    ahead.runStart = ahead.next = ahead.end = trace;
  }
  if (trace == ahead.end) {
    const int fileEnd = &file == &files_.back() ? traceCount() : (&file + 1)->firstTrace;
    const int most = std::min(trace + (trace - ahead.runStart) / 2, fileEnd - 1);
    int last = trace;
    while (last < most && places_[last + 1].start() >= places_[last].end() &&
           places_[last + 1].end() - start <= mostBytesAhead)
      ++last;
    const auto size = static_cast<size_t>(places_[last].end() - start);
    if (ahead.bytes.size() < size) ahead.bytes.resize(size);
    file.input->read(start, std::span(ahead.bytes).first(size));
    ahead.firstByte = start;
    ahead.end = last + 1;
  }
  ++ahead.next;
  places_[trace].coding.decode(ahead.bytes.data() + (start - ahead.firstByte), samples);
}

segy::Words TraceStore::header(int trace) const {
  const File& file = fileOf(trace);
  if (file.format.fromRecorder()) return {};
  thread_local std::array<char, segy::traceHeaderBytes> bytes;
  file.input->read(places_[trace].header, bytes);
  return {{bytes.data(), bytes.size()}, places_[trace].coding.order};
}

std::string TraceStore::placeOf(int trace) const {
  const File& file = fileOf(trace);
  return phrase("%1: trace %2", file.input->name(), trace - file.firstTrace + 1);
}

}  // namespace nipwave
