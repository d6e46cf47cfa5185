#pragma once

#include "nipwave/io/tables/survey_tables.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/io/traces/trace_header.hpp"

namespace nipwave {

/// The traces of a line's records.
struct RecordedTraces {
  const std::string& name;
  std::span<TraceHeader> headers;
  std::span<const TracePegs> pegs;  ///< one for each trace, or none
};

/// The survey that the options name or hold, with its places as they are written.
[[nodiscard]] FieldGeometry readSurvey(const ImportOptions& options, Progress progress = {});

/// Puts the positions from the options' survey or regular spread into the headers, in place of their own. A trace that
/// gets none becomes a dummy, and warnings list what is missing by number. Returns the positions' unit, if it is named.
[[nodiscard]] std::optional<LengthUnit> assignPositions(const RecordedTraces& traces, const ImportOptions& options,
                                                        std::optional<LengthUnit> recordsUnit, Progress progress);

}  // namespace nipwave
