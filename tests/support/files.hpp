#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace nipwave::test {

/// An empty folder that is removed with everything in it.
class ScratchFolder {
 public:
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] std::filesystem::path operator/(std::string_view name) const { return path_ / name; }
  /// Makes a file with these bytes, and returns its path.
  std::filesystem::path write(std::string_view name, std::string_view bytes) const;

 private:
  std::filesystem::path path_;
};

[[nodiscard]] std::string contentOf(const std::filesystem::path& file);

/// Below the build folder, such as "bin/nipwave-cli". Tests run in the project's root, so fixtures need no such help.
[[nodiscard]] std::filesystem::path builtFile(std::string_view name);

}  // namespace nipwave::test
