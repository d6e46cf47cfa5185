#pragma once

#include <optional>
#include <span>
#include <vector>

// On which side of its source a receiver lies, for headers whose offsets have no sign, or the opposite of ours.
namespace nipwave {

/// The offsets' magnitudes, made negative where they shrink as `marks` grow within their gather. A mark is anything
/// that runs along the line with the midpoint, such as a CDP or channel number; `gathers` name each trace's gather.
[[nodiscard]] std::vector<double> signedAlong(std::span<const double> marks, std::span<const double> offsets,
                                              std::span<const int> gathers);

/// The offsets with the signs under which the midpoints, `anchors` + offset / 2, follow the CDP numbers. Each anchor
/// is the x of the end of the trace that is known. Nothing if the numbers do not decide.
[[nodiscard]] std::optional<std::vector<double>> signedByCdps(std::span<const double> anchors,
                                                              std::span<const double> offsets,
                                                              std::span<const double> cdps);

/// One number for each distinct value.
[[nodiscard]] std::vector<int> gathersOf(std::span<const double> anchors);

}  // namespace nipwave
