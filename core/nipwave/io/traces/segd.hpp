#pragma once

#include "nipwave/io/traces/file_walk.hpp"

// SEG-D, the format of exploration recorders: demultiplexed records, one or more to a file.
namespace nipwave::segd {

/// Whether the file starts with a record's headers, and a trace of that record follows them.
[[nodiscard]] bool recognises(const InputFile& file);
[[nodiscard]] FileTraces walk(const InputFile& file, Progress progress);
/// For a file that no reader recognises: throws an Error that says why, if it starts as SEG-D does.
void refuseIfUnreadable(const InputFile& file);

}  // namespace nipwave::segd
