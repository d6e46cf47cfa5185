#pragma once

#include "nipwave/seismic/stacked_line.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// Throws Error unless the stack of `line` shows reflections that noise could not have made. A CRS stack of pure noise
/// has events that are continuous over an aperture, so they cannot be judged on the stack alone.
void requireReflections(const Survey& line, const StackedLine& stack);

}  // namespace nipwave
