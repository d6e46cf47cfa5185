#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "nipwave/model/layered_model.hpp"

// Models as JSON; docs/formats/model.md describes the keys.
namespace nipwave {

/// Throws Error, naming the file and the place, for one that is malformed or fails `validate`. Given the line's unit,
/// it refuses a model in another, and takes a model that names none to be in the line's; otherwise in metres.
[[nodiscard]] LayeredModel readModel(const std::filesystem::path& file, std::optional<LengthUnit> lineUnit = {});
void writeModel(const std::filesystem::path& file, const LayeredModel& model);

/// `name` stands for the text in messages.
[[nodiscard]] LayeredModel parseModel(std::string_view text, const std::string& name,
                                      std::optional<LengthUnit> lineUnit = {});
[[nodiscard]] std::string modelText(const LayeredModel& model);

}  // namespace nipwave
