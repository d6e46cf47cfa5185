#pragma once

#include "nipwave/horizons/tracking.hpp"

namespace nipwave {

/// Follows one event from a feature on a trace, both ways, until it ends. The options are resolved.
[[nodiscard]] Branch followEvent(const Tracker& tracker, int trace, const Feature& start);

}  // namespace nipwave
