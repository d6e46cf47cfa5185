#pragma once

#include <filesystem>
#include <span>

#include "nipwave/base/parameter.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/velocity_grid.hpp"

// Velocities for other programs; docs/formats/exchange.md describes the files.
namespace nipwave {

struct VelocityGridOptions {
  Domain domain = Domain::Depth;
  VelocityKind kind = VelocityKind::Interval;
  std::optional<Sampling> x;  ///< the line's CMPs if empty, or without a line the model's extent
  std::optional<Sampling> z;  ///< to a little below the deepest interface if empty
  std::optional<Sampling> t;
};

[[nodiscard]] Parameters parametersOf(VelocityGridOptions& options);

/// The model on the grid that the options ask for. `stations`, which may be empty, give CDPs and map coordinates.
[[nodiscard]] Section exportedGrid(const VelocityModel& model, std::span<const Station> stations,
                                   const VelocityGridOptions& options);
/// As SU if the name ends in .su, and otherwise as SEG-Y. `input` is the model's file or name.
void writeVelocityGrid(const std::filesystem::path& path, const VelocityModel& model, std::span<const Station> stations,
                       const VelocityGridOptions& options, const std::string& input);

struct VelocityFunctionOptions {
  int every = 10;  ///< CMPs
};

[[nodiscard]] Parameters parametersOf(VelocityFunctionOptions& options);

/// NMO velocities at one CDP, by ascending zero-offset time.
struct VelocityFunction {
  int cdp = 0;
  std::map<double, double> velocities;
};

/// The RMS velocity at the vertical time of each interface, and through a grid at every 100 ms.
[[nodiscard]] std::vector<VelocityFunction> stackingVelocities(const VelocityModel& model,
                                                               std::span<const Station> stations,
                                                               const VelocityFunctionOptions& options = {});
/// The NMO velocities that were measured along the horizons, smoothed; unlike RMS velocities they allow for dip.
/// `v0` is the velocity that the picks' attributes refer to.
[[nodiscard]] std::vector<VelocityFunction> stackingVelocities(std::span<const Horizon> horizons, double v0,
                                                               std::span<const Station> stations,
                                                               const VelocityFunctionOptions& options = {});

/// A parameter file for sunmo. Throws Error if there is no function.
[[nodiscard]] std::string sunmoParameters(std::vector<VelocityFunction> functions);

}  // namespace nipwave
