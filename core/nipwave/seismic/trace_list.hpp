#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// Which traces a list such as "12,20-22,31:5,31:40-48" names: whole shots by number, or SHOT:CHANNELS, where channels
/// count from 1 along the line. Throws UsageError for malformed text, and Error for what the line does not have.
[[nodiscard]] std::vector<bool> listedTraces(std::string_view list, const Survey& survey);
/// The shortest such list, shot by shot, for one flag a trace.
[[nodiscard]] std::string traceList(const std::vector<bool>& listed, const Survey& survey);

}  // namespace nipwave
