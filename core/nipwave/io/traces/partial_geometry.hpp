#pragma once

#include "nipwave/io/traces/chosen_headers.hpp"

// Sources and receivers worked out from headers that do not hold both. Each function throws an Error that says what
// is missing where the headers do not decide.
namespace nipwave {

/// The best of the CDP's, the source's and the receiver's coordinates that change along the line; null if none do.
[[nodiscard]] HeaderPoint varyingPoint(const ChosenHeaders& headers, const ImportOptions& options, Progress progress);

/// From that point of each trace, and its offset laid along the line that those points make.
[[nodiscard]] std::vector<MapTrace> fromOnePoint(const ChosenHeaders& headers, HeaderPoint member,
                                                 const ImportOptions& options);

/// From CDP numbers and offsets alone, along the map's X axis.
[[nodiscard]] std::vector<MapTrace> fromCdpNumbers(const ChosenHeaders& headers, const ImportOptions& options,
                                                   Progress progress);

}  // namespace nipwave
