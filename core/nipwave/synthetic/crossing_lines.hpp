#pragma once

#include "nipwave/synthetic/examples.hpp"

namespace nipwave {

/// One of three marine lines that cross over a dome, shot like `pattern`. The first brings the others and two wells.
/// Line C is 8 ms late and 30 degrees behind in phase, and the checkshots of the well B-2 are 12 ms late. The map is
/// that of UTM zone 23S.
[[nodiscard]] Example crossingLine(int index, Example pattern);

}  // namespace nipwave
