#pragma once

#include <map>
#include <optional>

#include "nipwave/base/curve.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

/// The straight distance from source to receiver, with their depths.
[[nodiscard]] double directDistance(const TraceGeometry& trace);

/// The time at which the envelope of a trace's first arrival peaks; absent if nothing stands above the noise.
[[nodiscard]] double pickFirstBreak(std::span<const float> trace, const Sampling& time, double period);

/// Times by trace, from "SHOT:CHANNEL@TIME,...". Throws UsageError for other text.
[[nodiscard]] std::map<int, double> correctedPicks(std::string_view text, const Survey& line);
[[nodiscard]] std::string correctedPicksText(const std::map<int, double>& picks, const Survey& line);

/// What the first breaks of a line have in common.
struct FirstArrivals {
  double velocity = 0;   ///< of the direct wave
  double intercept = 0;  ///< its time at the source
  Curve times;           ///< of whichever wave comes first, by direct distance

  [[nodiscard]] double directTime(double distance) const { return intercept + distance / velocity; }
};

/// From first breaks, as times by direct distance. Nothing unless the nearest lie on a straight line that starts
/// within `latestStart` of time zero, as a direct wave does and a reflection does not.
[[nodiscard]] std::optional<FirstArrivals> fitFirstArrivals(std::vector<Curve::Knot> picks, double period,
                                                            double latestStart, LengthUnit unit);

}  // namespace nipwave
