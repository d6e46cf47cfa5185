#pragma once

#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave {

/// Sets the depths of each trace's source and receiver below the datum, or returns the statics that bring them there.
/// `geometry` has one entry for each of the chosen `traces`.
[[nodiscard]] std::vector<double> referToDatum(std::span<TraceGeometry> geometry, const TraceIndex& index,
                                               std::span<const int> traces, const ImportOptions& options,
                                               Progress progress);

}  // namespace nipwave
