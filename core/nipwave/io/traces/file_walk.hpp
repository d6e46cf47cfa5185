#pragma once

#include "nipwave/io/traces/trace_header.hpp"
#include "nipwave/io/traces/trace_store.hpp"

namespace nipwave {

/// The traces that one pass over a file found.
struct FileTraces {
  FileFormat format;
  std::vector<TraceHeader> headers;
  std::vector<TracePlace> places;
  std::vector<TracePegs> pegs;  ///< one for each trace of a recorder's file, and otherwise none
};

/// What the readers of all formats share as they go from trace to trace: a window that moves along the file, the
/// limits, the check of the samples, and the warnings of what was lost.
class FileWalk {
 public:
  FileWalk(const InputFile& file, Progress progress) : file_(file), progress_(progress) {}

  /// Fewer bytes, or none, where the file ends sooner. Valid until the next call, or the next `add`.
  [[nodiscard]] std::string_view view(std::int64_t start, std::int64_t count);
  [[nodiscard]] int count() const { return static_cast<int>(found_.headers.size()); }
  /// Throws Error if so many traces are past the limit, and otherwise makes room for them.
  void expect(std::int64_t traces);

  /// The trace lies wholly within the file.
  void add(TraceHeader header, const TracePlace& place);
  void add(const TraceHeader& header, const TracePlace& place, const TracePegs& pegs);
  /// A trace whose header makes no sense counts as dead, and so does the one before it if the damage began there.
  void addDamaged(const TracePlace& place);
  /// The same, where not even the samples can be found.
  void skipDamaged();
  void warnOfCut() const;

  [[nodiscard]] FileTraces finish(FileFormat format);

 private:
  /// How many traces have a fault, and the number of the first.
  struct Tally {
    int count = 0;
    int first = 0;

    void add(int trace) { first = count++ == 0 ? trace : first; }
  };

  [[nodiscard]] float peakOfLast(int samples, const TracePlace& place);

  const InputFile& file_;
  Progress progress_;
  std::string window_;
  std::int64_t windowStart_ = 0;
  FileTraces found_;
  Tally damaged_;
  Tally nonFinite_;
};

/// Throws Error if a line of so many traces, or a trace of so many samples, is past the limit.
void refuseTooManyTraces(const std::string& name, std::int64_t traces);
void refuseTooManySamples(const std::string& name, std::int64_t samples);

}  // namespace nipwave
