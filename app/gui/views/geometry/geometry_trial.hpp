#pragma once

#include <QStringList>
#include <filesystem>

#include "nipwave/geometry/shot_check.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/trace_index.hpp"

namespace nipwave::gui {

/// The line as a geometry that is being edited would make it.
struct GeometryTrial {
  std::shared_ptr<const TraceIndex>
      records;  ///< as their files have them; null for an example, or if they cannot be read
  std::shared_ptr<const TraceIndex> placed;
  std::optional<MappedLine> line;
  std::vector<ShotCheck> checks;  ///< one for each of the line's shots
  QString problem;
  QStringList warnings;
};

/// The files are read only if `records` is null.
[[nodiscard]] GeometryTrial tryGeometry(const std::vector<std::filesystem::path>& paths,
                                        std::shared_ptr<const TraceIndex> records, const Settings& import,
                                        Progress progress);
/// A line that has no files, such as an example, as it is.
[[nodiscard]] GeometryTrial tryGeometry(const Survey& line, Progress progress);

}  // namespace nipwave::gui
