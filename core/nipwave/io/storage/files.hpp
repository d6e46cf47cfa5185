#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// Output appears whole or not at all: it is made under a hidden name, and takes its own only when it is complete.
// Every failure is an Error that names the file, the cause and the remedy.
namespace nipwave {

inline constexpr size_t mostTextFileBytes = 256'000'000;

/// The bytes of a file or a pipe; "-" is standard input.
[[nodiscard]] std::string readFile(const std::filesystem::path& path, size_t mostBytes = mostTextFileBytes);
void writeFile(const std::filesystem::path& path, std::string_view content);

/// Throws if writing `output` would replace `input`, by whatever name or link.
void refuseToReplace(const std::filesystem::path& output, const std::filesystem::path& input);

/// A file being written. Unless it is committed, nothing of it remains and an earlier file of its name is untouched.
class OutputFile {
 public:
  explicit OutputFile(std::filesystem::path path);
  ~OutputFile();
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;

  void write(std::string_view bytes);
  /// Puts the file on the disk and gives it its name.
  void commit();

 private:
  void flush();

  std::filesystem::path path_;
  std::filesystem::path target_;   ///< where links lead
  std::filesystem::path staging_;  ///< empty for a pipe or a device, which is written directly
  int descriptor_ = -1;
  std::string pending_;
};

/// Several files that appear together. Other files in an existing folder stay. Make it before a long computation, to
/// learn early that the folder cannot be written.
class OutputFolder {
 public:
  explicit OutputFolder(std::filesystem::path path);
  ~OutputFolder();
  OutputFolder(const OutputFolder&) = delete;
  OutputFolder& operator=(const OutputFolder&) = delete;

  /// Where to write the file that will have this name.
  [[nodiscard]] std::filesystem::path operator/(std::string_view name) const { return staging_ / name; }
  /// Marks a file of an earlier result, to be removed on commit unless it has been written anew.
  void supersede(std::string name) { superseded_.push_back(std::move(name)); }
  /// Throws, and changes nothing, if one of the files would replace `input`.
  void commit(const std::filesystem::path& input = {});

 private:
  std::filesystem::path path_;
  std::filesystem::path staging_;
  std::vector<std::string> superseded_;
};

/// Throws the Error for a system call that failed with `code`, an errno value.
[[noreturn]] void failToRead(const std::filesystem::path& path, int code);
[[noreturn]] void failToWrite(const std::filesystem::path& path, int code);

}  // namespace nipwave
