#pragma once

#include "nipwave/io/traces/segy_layout.hpp"

namespace nipwave::segy {

/// Whether a file's four-byte samples are IBM floats, IEEE floats or integers. A label is
/// overruled only on strong evidence.
[[nodiscard]] SampleFormat guessFourByteFormat(const InputFile& file, const Layout& layout,
                                               std::optional<SampleFormat> label);

}  // namespace nipwave::segy
