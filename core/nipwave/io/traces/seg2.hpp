#pragma once

#include "nipwave/io/traces/file_walk.hpp"

// SEG-2, the format of engineering seismographs: one record a file, with its facts as "KEYWORD value" strings.
namespace nipwave::seg2 {

[[nodiscard]] bool recognises(const InputFile& file);
/// A record that names no number of its own has the number 0.
[[nodiscard]] FileTraces walk(const InputFile& file, Progress progress);

}  // namespace nipwave::seg2
