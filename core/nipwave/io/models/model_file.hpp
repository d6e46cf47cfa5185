#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "nipwave/model/velocity_model.hpp"

// Models as JSON; docs/formats/model.md describes the keys.
namespace nipwave {

/// Throws Error, naming the file and the place, for one that is malformed or fails `validate`. Given the line's unit,
/// it refuses a model in another, and takes a model that names none to be in the line's; otherwise in metres.
/// The file may also be another program's grid, as `importVelocityGrid` reads it.
[[nodiscard]] VelocityModel readVelocityModel(const std::filesystem::path& file,
                                              std::optional<LengthUnit> lineUnit = {});
void writeModel(const std::filesystem::path& file, const VelocityModel& model);

/// `name` stands for the text in messages.
[[nodiscard]] VelocityModel parseVelocityModel(std::string_view text, const std::string& name,
                                               std::optional<LengthUnit> lineUnit = {});
/// In format 1 if that can hold the model.
[[nodiscard]] std::string modelText(const VelocityModel& model);

/// The same for callers that work on layers. They throw Error for a model with a grid.
[[nodiscard]] LayeredModel readModel(const std::filesystem::path& file, std::optional<LengthUnit> lineUnit = {});
[[nodiscard]] LayeredModel parseModel(std::string_view text, const std::string& name,
                                      std::optional<LengthUnit> lineUnit = {});

}  // namespace nipwave
