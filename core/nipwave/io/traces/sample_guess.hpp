#pragma once

#include <optional>

#include "nipwave/io/traces/segy_format.hpp"

namespace nipwave::segy {

/// Whether these four-byte samples are IBM floats, IEEE floats or integers. A label is
/// overruled only on strong evidence.
[[nodiscard]] SampleFormat guessFourByteFormat(std::string_view bytes, std::endian order,
                                               std::optional<SampleFormat> label);

}  // namespace nipwave::segy
