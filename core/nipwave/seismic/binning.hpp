#pragma once

#include <optional>
#include <span>
#include <vector>

#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// Traces sorted into CMPs.
struct Binning {
  std::vector<Station> stations;  ///< ascending in x, and none without a trace; their map coordinates are left at zero
  std::vector<int> cmps;          ///< for each trace, its station
};

/// Bins `width` apart, numbered from 1 and centred on the midpoints where those are evenly spaced.
[[nodiscard]] Binning binByMidpoint(std::span<const TraceGeometry> traces, double width);
/// One bin for each CDP number, in either direction and with gaps. Nothing if the numbers do not follow the midpoints.
[[nodiscard]] std::optional<Binning> binByNumber(std::span<const TraceGeometry> traces, std::span<const int> numbers);
/// The spacing that the midpoints have; where they scatter, half the distance between a shot's receivers.
[[nodiscard]] double naturalBinWidth(std::span<const TraceGeometry> traces);

/// Numbers the shots anew by their place, unless each number already stands for one source, to within `tolerance`.
void identifyShots(std::span<TraceGeometry> traces, double tolerance);

}  // namespace nipwave
