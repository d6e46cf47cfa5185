#pragma once

#include "nipwave/io/models/velocity_export.hpp"
#include "nipwave/model/velocity_model.hpp"

// Seismic Unix's stacking velocities, as `sunmo par=FILE` takes them, read as a velocity model.
namespace nipwave {

[[nodiscard]] bool looksLikeSunmoParameters(std::string_view bytes);
/// By ascending CDP. A single function needs no CDP, and a single velocity no time. `name` is what messages call the
/// file.
[[nodiscard]] std::vector<VelocityFunction> parseSunmoParameters(std::string_view bytes, const std::string& name);

/// A grid of Dix's interval velocities, linear along the line between the functions' CDPs, which are looked up among
/// the `stations`. Throws Error where velocities fall too fast for any layer to explain.
[[nodiscard]] VelocityModel dixModel(std::span<const VelocityFunction> functions, std::span<const Station> stations,
                                     LengthUnit unit, const std::string& name);

/// A file of stacking velocities, if `path` is a regular file that holds them.
[[nodiscard]] std::optional<std::vector<VelocityFunction>> stackingVelocitiesIn(const std::filesystem::path& path);
/// A model's JSON, a grid, or stacking velocities, which need the line's `stations`.
[[nodiscard]] VelocityModel readModelAlong(const std::filesystem::path& path, std::span<const Station> stations,
                                           std::optional<LengthUnit> unit);

}  // namespace nipwave
