#pragma once

#include <string>
#include <string_view>

#include "nipwave/io/project/project.hpp"

// The project file's JSON, as docs/formats/project.md describes it. `file` is where the text belongs: paths are
// relative to its folder, and messages name it.
namespace nipwave {

inline constexpr int projectFormatVersion = 2;

/// Leaves out the results that need a folder and have none yet.
[[nodiscard]] std::string projectText(const Project& project, const std::filesystem::path& file);
/// Takes every format so far. Results that have a folder come unread, as do all of the other lines. Throws Error, also
/// for a project of a newer release.
[[nodiscard]] Project parseProject(std::string_view text, const std::filesystem::path& file);

}  // namespace nipwave
