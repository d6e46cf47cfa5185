#include <atomic>

#include "nipwave/base/phrase.hpp"
#include "nipwave/io/traces/trace_index.hpp"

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

TraceStore::TraceStore(std::vector<File> files, std::vector<Place> places)
    : identity_(newStoreIdentity()), files_(std::move(files)), places_(std::move(places)) {}

const TraceStore::File& TraceStore::fileOf(int trace) const {
  return *std::prev(std::ranges::upper_bound(files_, trace, {}, &File::firstTrace));
}

std::int64_t TraceStore::endOf(int trace, const File& file) const {
  const Place& place = places_[trace];
  return place.header + place.headerBytes + std::int64_t{place.samples} * segy::bytesPerSample(file.layout.format);
}

// A system call costs more than decoding a trace. The longer a thread keeps to the file's order, the more traces each
// call fetches; reading in any other order fetches nothing in vain.
void TraceStore::read(int trace, std::span<float> samples) const {
  thread_local ReadAhead ahead;
  const File& file = fileOf(trace);
  const std::int64_t start = places_[trace].header + places_[trace].headerBytes;
  if (ahead.store != identity_ || trace != ahead.next) {
    ahead.store = identity_;
    ahead.runStart = ahead.next = ahead.end = trace;
  }
  if (trace == ahead.end) {
    const int fileEnd = &file == &files_.back() ? traceCount() : (&file + 1)->firstTrace;
    const int most = std::min(trace + (trace - ahead.runStart) / 2, fileEnd - 1);
    int last = trace;
    while (last < most && endOf(last + 1, file) - start <= mostBytesAhead) ++last;
    const auto size = static_cast<size_t>(endOf(last, file) - start);
    if (ahead.bytes.size() < size) ahead.bytes.resize(size);
    file.input->read(start, std::span(ahead.bytes).first(size));
    ahead.firstByte = start;
    ahead.end = last + 1;
  }
  ++ahead.next;
  segy::decodeSamples(ahead.bytes.data() + (start - ahead.firstByte), file.layout.format, file.layout.order, samples);
}

segy::Words TraceStore::header(int trace) const {
  const File& file = fileOf(trace);
  thread_local std::array<char, segy::traceHeaderBytes> bytes;
  file.input->read(places_[trace].header, bytes);
  return {{bytes.data(), bytes.size()}, file.layout.order};
}

std::string TraceStore::placeOf(int trace) const {
  const File& file = fileOf(trace);
  return phrase("%1: trace %2", file.input->name(), trace - file.firstTrace + 1);
}

}  // namespace nipwave
