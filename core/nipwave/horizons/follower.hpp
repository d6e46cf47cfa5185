#pragma once

#include "nipwave/horizons/branch.hpp"
#include "nipwave/horizons/tracking_options.hpp"

namespace nipwave {

/// Follows one event from a feature on a trace, both ways, until it ends. The options are resolved.
[[nodiscard]] Branch followEvent(const StackedLine& line, const TrackingOptions& options, int trace,
                                 const Feature& start);

}  // namespace nipwave
