#pragma once

#include "nipwave/seismic/section.hpp"

namespace nipwave::gui {

/// For the eye only: each sample over the RMS amplitude in an eighth of the trace around it. Zeros stay zeros.
[[nodiscard]] Section withDisplayAgc(const Section& section);

/// Whether the section's later half is live, yet too weak to be seen beside its first quarter.
[[nodiscard]] bool fadesDownwards(const Section& section);

}  // namespace nipwave::gui
