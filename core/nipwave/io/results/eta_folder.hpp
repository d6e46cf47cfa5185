#pragma once

#include <filesystem>

#include "nipwave/anisotropy/line_study.hpp"

namespace nipwave {

/// Writes study.json, from which all of the analysis reads back, eta.csv and, if there is a stack, nmo-stack.sgy. They
/// appear together. `input` is the line that was analysed.
void writeLineStudy(const std::filesystem::path& folder, const vti::LineStudy& study, const std::string& input);
[[nodiscard]] vti::LineStudy readLineStudy(const std::filesystem::path& folder, Progress progress = {});

}  // namespace nipwave
