#pragma once

#include "nipwave/conditioning/flow.hpp"

namespace nipwave {

/// Keeps up to `budget` bytes of gathers in a temporary file, and then overwrites the oldest. The file has no name, so
/// nothing is left of it however the program ends. A gather that cannot be written is simply computed again.
[[nodiscard]] std::shared_ptr<StageCache> temporaryStageCache(double budget);

/// In one such cache for the whole process, of 2 GB or a quarter of the free space. A line with no fingerprint gets
/// none.
[[nodiscard]] StageStore stageStoreFor(const std::string& lineFingerprint);

}  // namespace nipwave
