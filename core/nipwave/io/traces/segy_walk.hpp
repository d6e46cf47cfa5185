#pragma once

#include "nipwave/io/traces/file_walk.hpp"
#include "nipwave/io/traces/import_options.hpp"
#include "nipwave/io/traces/segy_layout.hpp"

namespace nipwave::segy {

/// Goes through the traces of a SEG-Y or SU file. Throws Error where bytes are missing from the middle of it.
[[nodiscard]] FileTraces walk(const InputFile& file, Layout layout, const HeaderBytes& bytes, Progress progress);

/// The scalar of a trace header's times. Before revision 1, and in SU, its bytes were anybody's.
[[nodiscard]] int timeScalarOf(const Words& header, int revision);

}  // namespace nipwave::segy
