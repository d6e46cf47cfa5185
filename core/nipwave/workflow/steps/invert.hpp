#pragma once

#include "nipwave/inversion/inversion.hpp"

// The "invert" step's result is a VelocityModel of layers alone. Until it is stored, its details are the Inversion.
namespace nipwave {

/// What to doubt in each layer, after the name of its horizon.
[[nodiscard]] std::vector<std::string> notesOf(const Inversion& inversion);

}  // namespace nipwave
