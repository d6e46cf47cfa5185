#pragma once

#include "nipwave/io/project/project.hpp"

// The wells of a project. It has a line or a stack, for the unit and the place.
namespace nipwave {

/// With `x` it stands there on the open line, and otherwise at its map coordinates. The same well twice counts once.
/// Throws Error for files that do not make a well, and for one that no line passes near.
void addWell(Project& project, std::span<const std::filesystem::path> files, std::optional<double> x,
             Progress progress = {});
/// The same from FILE[,FILE...][:X].
void addWell(Project& project, const std::string& argument, Progress progress = {});
/// Throws UsageError, listing the names, if there is no such well.
[[nodiscard]] ProjectWell& wellNamed(Project& project, const std::string& name);

[[nodiscard]] MapPoint headOf(const Project& project, const ProjectWell& well);
/// A well belongs to its nearest line, and to any other that passes close by.
[[nodiscard]] bool isOnOpenLine(const Project& project, const ProjectWell& well);
/// The name of the line that passes nearest.
[[nodiscard]] std::string lineOfWell(const Project& project, const ProjectWell& well);

/// Those that belong to the open line, in its unit and its frame, by ascending x. One that has lost its place
/// is left out, with a warning.
[[nodiscard]] std::vector<PlacedWell> placedWells(const Project& project, Progress progress = {});
/// Of those, as the tomography uses them.
[[nodiscard]] std::string wellsFingerprint(const Project& project);

}  // namespace nipwave
