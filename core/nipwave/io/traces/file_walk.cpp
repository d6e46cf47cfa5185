#include "nipwave/io/traces/file_walk.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

constexpr std::int64_t windowBytes = 1 << 18;

}  // namespace

void refuseTooManyTraces(const std::string& name, std::int64_t traces) {
  if (traces > mostTraces)
    throw Error(phrase("%1: the line is past the limit of %2 traces. Split it.", name, mostTraces));
}

void refuseTooManySamples(const std::string& name, std::int64_t samples) {
  if (samples <= mostTraceSamples) return;
  throw Error(
      phrase("%1: traces of %2 samples are past the limit of %3. Cut them shorter.", name, samples, mostTraceSamples));
}

std::string_view FileWalk::view(std::int64_t start, std::int64_t count) {
  count = std::min(count, file_.size() - start);
  if (count <= 0) return {};
  if (start < windowStart_ || start + count > windowStart_ + std::ssize(window_)) {
    progress_.report(static_cast<double>(start) / static_cast<double>(file_.size()));
    window_.resize(std::min(std::max(count, windowBytes), file_.size() - start));
    file_.read(start, window_);
    windowStart_ = start;
  }
  return std::string_view(window_).substr(start - windowStart_, count);
}

void FileWalk::expect(std::int64_t traces) {
  refuseTooManyTraces(file_.name(), traces);
  found_.headers.reserve(traces);
  found_.places.reserve(traces);
}

void FileWalk::add(TraceHeader header, const TracePlace& place) {
  refuseTooManyTraces(file_.name(), count() + 1);
  if (!trace_kind::isAuxiliary(header.kind)) {
    const SampleExtremes extremes = extremesOf(view(place.start(), place.end() - place.start()), place.coding);
    header.peak = extremes.peak * std::abs(place.descaling);
    if (!extremes.finite) nonFinite_.add(count() + 1);
  }
  found_.headers.push_back(header);
  found_.places.push_back(place);
}

void FileWalk::add(const TraceHeader& header, const TracePlace& place, const TracePegs& pegs) {
  add(header, place);
  found_.pegs.resize(count());
  found_.pegs.back() = pegs;
}

float FileWalk::peakOfLast(int samples, const TracePlace& place) {
  std::vector<float> values(place.samples);
  place.coding.decode(std::span(view(place.start(), place.end() - place.start())).data(), values);
  float peak = 0;
  for (const float value : std::span(values).last(std::min(samples, place.samples)))
    peak = std::max(peak, std::abs(value * place.descaling));
  return peak;
}

void FileWalk::addDamaged(const TracePlace& place) {
  // Damage that began in the trace before has left its last samples far louder than the end of its neighbour.
  if (const int last = count() - 1; last > 0 && !trace_kind::isDead(found_.headers[last].kind)) {
    const TracePlace& neighbour = found_.places[last - 1];
    if (peakOfLast(4, found_.places[last]) > 10 * peakOfLast(neighbour.samples / 2 + 1, neighbour)) {
      found_.headers[last].kind = trace_kind::dead;
      damaged_.add(count());
    }
  }
  skipDamaged();
  refuseTooManyTraces(file_.name(), count() + 1);
  found_.headers.push_back(
      {.delay = found_.headers.empty() ? 0 : found_.headers.back().delay, .kind = trace_kind::dead});
  found_.places.push_back(place);
}

void FileWalk::skipDamaged() { damaged_.add(count() + 1); }

void FileWalk::warnOfCut() const {
  progress_.warn(phrase("%1 is cut short or damaged in trace %2. The %3 whole traces before it are kept.", file_.name(),
                        count() + 1, count()));
}

FileTraces FileWalk::finish(FileFormat format) {
  if (damaged_.count > 0) {
    progress_.warn(phrase("%1: trace %2 has a damaged header and counts as dead. Such traces: %3.", file_.name(),
                          damaged_.first, damaged_.count));
  }
  if (nonFinite_.count > 0) {
    progress_.warn(phrase("%1: trace %2 holds NaN or infinity, which is read as zero. Such traces: %3.", file_.name(),
                          nonFinite_.first, nonFinite_.count));
  }
  if (format.fromRecorder()) found_.pegs.resize(count());
  found_.format = std::move(format);
  return std::move(found_);
}

}  // namespace nipwave
