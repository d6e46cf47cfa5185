#pragma once

#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave {

struct Datum {
  std::optional<double> elevation;  ///< unless neither the headers nor the options tell
  std::vector<double> statics;      ///< of each trace
};

/// Sets the depths of each trace's source and receiver below the datum, or returns the statics that bring them there.
/// `geometry` has one entry for each of the chosen `traces`.
[[nodiscard]] Datum referToDatum(std::span<TraceGeometry> geometry, const TraceIndex& index,
                                 std::span<const int> traces, const ImportOptions& options, Progress progress);

}  // namespace nipwave
