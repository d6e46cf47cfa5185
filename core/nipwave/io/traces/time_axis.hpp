#pragma once

#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave {

/// The sample interval of the chosen traces in seconds, or 0 if no header has one. Throws Error if they differ.
[[nodiscard]] double sampleInterval(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options,
                                    Progress progress = {});

/// Traces of any length and delay, brought to one time axis.
struct AlignedTraces {
  Sampling time;
  std::shared_ptr<const TraceSource> source;
};

/// The axis runs from the earliest delay, but not from before `earliest`, to the latest end. `statics` are added to
/// the times of the chosen traces, if there are any; they do not change the axis.
[[nodiscard]] AlignedTraces alignTraces(const TraceIndex& index, std::vector<int> traces,
                                        std::span<const double> statics, double earliest, const ImportOptions& options,
                                        Progress progress);

}  // namespace nipwave
