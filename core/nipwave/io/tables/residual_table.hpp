#pragma once

#include <span>
#include <string>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/inversion/inversion.hpp"

namespace nipwave {

/// CSV with a row for each pick of the layers that were solved: its status, residuals and NIP. `horizons` are those
/// that were inverted.
[[nodiscard]] std::string residualsText(const Inversion& inversion, std::span<const Horizon> horizons);

}  // namespace nipwave
