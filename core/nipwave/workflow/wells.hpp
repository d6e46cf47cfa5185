#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/wells/placed_well.hpp"

// A project holds the text of its wells' files among its parameters, so it needs those files no more.
namespace nipwave {

/// Without `x` the well is placed by its map coordinates. Throws Error for files that do not make a well.
void addWell(Project& project, std::span<const std::filesystem::path> files, std::optional<double> x);
/// The same from FILE[,FILE...][:X].
void addWell(Project& project, const std::string& argument);

/// In the unit and the frame of the project's line, which is open.
[[nodiscard]] std::vector<PlacedWell> placedWells(const Project& project, Progress progress = {});
/// Empty if the project has no well.
[[nodiscard]] std::string wellsFingerprint(const Project& project);

}  // namespace nipwave
