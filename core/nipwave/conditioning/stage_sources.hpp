#pragma once

#include "nipwave/conditioning/stage.hpp"

namespace nipwave {

/// The traces of `input` after an action, computed as they are read. Gathers are kept in memory for as long as a pass
/// along the line needs them, and in the store under its fingerprint.
[[nodiscard]] std::shared_ptr<const TraceSource> stageSource(const Survey& input, Action action,
                                                             const StageStore& store);

}  // namespace nipwave
