#pragma once

#include "nipwave/io/results/kept_sums.hpp"
#include "nipwave/workflow/step.hpp"

namespace nipwave {

/// For a step that has read its inputs and will migrate the line. Null unless this process leads, the line is in files,
/// and the result is wanted in a folder.
[[nodiscard]] std::unique_ptr<KeptSums> checkpointFor(const StepRun& run);

}  // namespace nipwave
