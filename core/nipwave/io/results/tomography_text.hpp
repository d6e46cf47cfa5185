#pragma once

#include "nipwave/tomography/tomography.hpp"

// A tomography and its steering as JSON. The parsers throw Error for damaged text, which `name` stands for.
namespace nipwave {

[[nodiscard]] std::string tomographyText(const Tomography& tomography);
[[nodiscard]] Tomography parseTomography(std::string_view text, const std::string& name);

/// Empty for no steering.
[[nodiscard]] std::string steeringText(const Steering& steering);
/// Any of the lists may be left out.
[[nodiscard]] Steering parseSteering(std::string_view text, const std::string& name);

}  // namespace nipwave
