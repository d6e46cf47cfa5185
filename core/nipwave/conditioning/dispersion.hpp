#pragma once

#include "nipwave/conditioning/line_facts.hpp"

namespace nipwave {

/// The phase velocity, by frequency, of the strongest wave that travels along the ground well behind the direct wave.
/// It is measured from the phase between neighbouring traces, so the wave may be aliased. Empty if there is none.
[[nodiscard]] Curve slowWaveVelocities(const Survey& line, const LineFacts& facts);

}  // namespace nipwave
