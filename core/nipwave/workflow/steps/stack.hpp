#pragma once

#include "nipwave/crs/options.hpp"
#include "nipwave/io/project/project.hpp"

namespace nipwave {

/// The stack's options as the project sets them, with the surface velocity of the first breaks where it sets none.
[[nodiscard]] CrsOptions stackOptions(const Project& project);

}  // namespace nipwave
