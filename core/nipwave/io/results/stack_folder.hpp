#pragma once

#include <filesystem>
#include <string>

#include "nipwave/base/progress.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// Writes a SEG-Y file for each section, and the rest to stack.json. They appear together, and take the place of an
/// earlier stack in the folder. `input` is the line that was stacked.
void writeStack(const std::filesystem::path& folder, const StackedLine& line, const std::string& input);

/// The same, a block of CMPs at a time.
class StackWriter {
 public:
  /// `stations` are those of the whole stack.
  StackWriter(std::filesystem::path folder, std::vector<Station> stations, std::string input);

  /// Blocks follow one another, and have the same sections and settings.
  void append(const StackedLine& block);
  void commit();

 private:
  std::filesystem::path folder_;
  std::vector<Station> stations_;
  std::string input_;
  OutputFolder output_;
  std::map<std::string, SectionWriter> writers_;  ///< by file stem
  StackedLine summary_;                           ///< all but the samples
};

/// Reads what `writeStack` wrote, another program's sections under the same names, or one section as a plain stack.
[[nodiscard]] StackedLine readStack(const std::filesystem::path& folderOrSection, const ImportOptions& options = {},
                                    Progress progress = {});

}  // namespace nipwave
