#pragma once

#include <filesystem>
#include <span>

#include "nipwave/base/progress.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// Opens a prestack line in SEG-Y, SU, SEG-2 or SEG-D: a file, a folder of shot files, or "-" for standard input. It
/// indexes the headers now and reads samples on demand. Dead and auxiliary traces are left out; the rest keep the
/// file's order. A 3-D patch, a VSP and a stacked section open too, so 2-D methods call `requireLine`.
[[nodiscard]] Survey openSurvey(const std::filesystem::path& path, const ImportOptions& options = {},
                                Progress progress = {});
[[nodiscard]] Survey openSurvey(std::span<const std::filesystem::path> paths, const ImportOptions& options = {},
                                Progress progress = {});

/// Reads a stacked section, an attribute or an image whole. One that `writeSection` made comes back as it was.
[[nodiscard]] Section readSection(const std::filesystem::path& path, const ImportOptions& options = {},
                                  Progress progress = {});

struct TraceIndex;
/// The second half of `openSurvey`, for callers that have the index already.
[[nodiscard]] Survey surveyOf(const TraceIndex& index, const ImportOptions& options, Progress progress);

/// A line, and where its traces are in the files and on the map.
struct MappedLine {
  Survey survey;
  std::vector<int> traces;  ///< for each of the survey's, its number in the index
  std::vector<MapTrace> places;
};

[[nodiscard]] MappedLine mappedLineOf(const TraceIndex& index, const ImportOptions& options, Progress progress);

}  // namespace nipwave
