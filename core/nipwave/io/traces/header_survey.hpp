#pragma once

#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/trace_index.hpp"
#include "nipwave/seismic/field_geometry.hpp"

namespace nipwave {

/// Ascending, and each once.
[[nodiscard]] std::vector<int> recordNumbers(const TraceIndex& index);

/// The survey that gives a line's traces the positions that they have, so that the user can correct them. Its stations
/// are numbered from 1 along the line. Throws Error if records and channels do not tell the traces apart.
[[nodiscard]] FieldGeometry surveyInHeaders(const TraceIndex& index, const MappedLine& line);

}  // namespace nipwave
