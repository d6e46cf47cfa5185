#pragma once

#include <filesystem>
#include <memory>
#include <vector>

#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/io/traces/trace_header.hpp"
#include "nipwave/io/traces/trace_store.hpp"
#include "nipwave/seismic/line_frame.hpp"

namespace nipwave {

/// The outcome of one pass over a line's files. There is at least one trace.
struct TraceIndex {
  std::string name;
  std::vector<TraceHeader> headers;
  std::vector<TracePegs> pegs;  ///< one for each trace if some are a recorder's, and otherwise none
  std::shared_ptr<const TraceStore> store;
  std::optional<LengthUnit> unit;  ///< if the options, the survey or the files name one
  bool surveyed = false;           ///< the headers' positions are those of a survey or a regular spread

  [[nodiscard]] const FileFormat& format() const { return store->files().front().format; }
};

/// Indexes files, folders of files, or "-" for standard input, and gives their traces the positions that the options
/// describe. Warns of what it overrules or leaves out.
[[nodiscard]] TraceIndex indexTraces(std::span<const std::filesystem::path> paths, const ImportOptions& options,
                                     Progress progress);

// Its stages, for a caller that tries several geometries on the same records.
[[nodiscard]] TraceIndex indexRecords(std::span<const std::filesystem::path> paths, const ImportOptions& options,
                                      Progress progress);
/// With the record and channel numbers that a survey refers to, also where the headers have none.
[[nodiscard]] TraceIndex numbered(TraceIndex index, Progress progress = {});
[[nodiscard]] TraceIndex withPositions(TraceIndex index, const ImportOptions& options, Progress progress);

}  // namespace nipwave
