#pragma once

#include <filesystem>

#include "nipwave/model/velocity_model.hpp"

namespace nipwave {

/// Another program's interval velocities in depth, from SEG-Y or SU. Zeros at the top of a trace are air. Throws Error,
/// naming the cause, for a grid in time, in another unit than the line, or with holes.
[[nodiscard]] VelocityModel importVelocityGrid(const std::filesystem::path& file, std::optional<LengthUnit> lineUnit);

}  // namespace nipwave
