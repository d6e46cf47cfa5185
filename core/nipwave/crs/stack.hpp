#pragma once

#include <functional>

#include "nipwave/base/progress.hpp"
#include "nipwave/crs/options.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// Called between blocks, on the calling thread, when `traces` of the sections have become final.
using BlockListener = std::function<void(const StackedLine& soFar, IndexRange traces)>;

/// The CRS stack and its wavefront attributes, with one trace for each CMP in `options.cdp` and the whole time axis.
/// Reads only the traces it needs, block by block. No sample depends on the thread count or on the range of CDPs.
[[nodiscard]] StackedLine crsStack(const Survey& survey, const CrsOptions& options, Progress progress = {},
                                   const BlockListener& onBlock = {});

}  // namespace nipwave
