#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/tomography/tomography.hpp"

namespace nipwave {

class OutputFolder;

/// A project that holds one of these starts its tomography from it, and not from its inverted layers.
struct StartingModel {
  VelocityModel model;
};

/// What the step shows of itself while it runs.
struct TomographySoFar {
  Tomography tomography;  ///< it has no error bars yet
  Section image;          ///< of its latest iteration
};

/// A project keeps its steering as the settings under this name.
inline constexpr const char* steeringKey = "steering";
[[nodiscard]] Steering steeringOf(const Project& project);
[[nodiscard]] Settings settingsOf(const Steering& steering);

/// The error bars of any of a project's models, on the grid of `like`.
[[nodiscard]] Section depthDeviationIn(const Project& project, const VelocityModel& model, const Section& like);
void writeDepthDeviation(const std::filesystem::path& path, const Project& project, const VelocityModel& model,
                         const Section& like);
/// Those as sigma_z.sgy, and coverage.sgy if the project has a tomography.
void writeAppraisal(OutputFolder& output, const Project& project, const VelocityModel& model, const Section& like);

/// The checkerboard test of one of a project's models. The project has its line and its stack.
[[nodiscard]] Checkerboard checkerboardOf(const Project& project, const VelocityModel& model,
                                          std::optional<double> width, Progress progress = {});

}  // namespace nipwave
