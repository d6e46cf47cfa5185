#pragma once

#include "nipwave/io/traces/trace_index.hpp"

// Which of a file's traces are seismic data, and whether they are in time.
namespace nipwave {

/// The traces of pressure or vertical motion, in their order. A section keeps the dead ones that have a place. Throws
/// Error if the headers say that all are something else, such as spectra.
[[nodiscard]] std::vector<int> seismicTraces(const TraceIndex& index, bool keepDead, Progress progress);

[[nodiscard]] bool inDepth(const TraceIndex& index, std::span<const int> traces);

/// Traces are in depth where times are needed. They may still be read as a section.
class TracesInDepth : public Error {
 public:
  using Error::Error;
};

/// Throws Error for traces in depth, and for a sample interval that is radar's.
void requireSeismicTimes(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options);

}  // namespace nipwave
