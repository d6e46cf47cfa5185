#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/crs/options.hpp"

namespace nipwave {

/// For each trace of the line, its normalised cross-correlation with the trace that the CRS stack predicts there, at
/// lags up to `reach` either way. A trace that is late peaks at a positive lag. Only one CMP in each aperture is
/// stacked, so it costs a fraction of a whole stack.
[[nodiscard]] Section pilotCorrelations(const Survey& survey, CrsOptions options, double reach, Progress progress = {});

}  // namespace nipwave
