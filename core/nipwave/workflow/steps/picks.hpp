#pragma once

#include "nipwave/io/project/project.hpp"

namespace nipwave {

/// The velocity that the picks' attributes refer to: their own, or else the active stack's. Absent if neither tells.
[[nodiscard]] double surfaceVelocityOfPicks(const Project& project);

/// As a table, with their unit and that velocity.
void writeProjectPicks(const std::filesystem::path& path, const Project& project);

/// The project's unit of length, or else its stack's; metres if nothing has told yet.
[[nodiscard]] LengthUnit unitOf(const Project& project);

}  // namespace nipwave
