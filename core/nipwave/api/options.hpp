#pragma once

#include "nipwave/api.hpp"
#include "nipwave/io/project/project.hpp"

// A step's options as one list, though a project may hold them under several keys, one for each form in the window.
namespace nipwave::api {

[[nodiscard]] Options storedOptions(const nipwave::Project& project, const std::string& step);
/// Throws UsageError, and changes nothing, if one of them is unknown or malformed.
void storeOptions(nipwave::Project& project, const std::string& step, const Options& options);

}  // namespace nipwave::api
