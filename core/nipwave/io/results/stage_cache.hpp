#pragma once

#include <filesystem>

#include "nipwave/conditioning/flow.hpp"

namespace nipwave {

inline constexpr double usualStageCacheBytes = 2e9;

/// Keeps gathers as files in `folder`, which is made when the first is stored. Beyond `budget` bytes, those unused for
/// longest go. Several processes may share a folder. A gather that cannot be written or read is simply computed again.
[[nodiscard]] std::shared_ptr<StageCache> stageCacheIn(const std::filesystem::path& folder,
                                                       double budget = usualStageCacheBytes);

}  // namespace nipwave
