#pragma once

#include "nipwave/maps/atlas.hpp"

// How lines disagree where they cross.
namespace nipwave {

/// The second line of a crossing less the first; or what to add to a line. What is not known is `absent`.
struct LineOffset {
  double time = absent;
  double phase = absent;  ///< degrees
  double depth = absent;
};

/// Time and phase are those of the stacks, if they are alike at all. Depth is the median over the common horizons.
[[nodiscard]] LineOffset mistieAt(const Atlas& atlas, const LineCrossing& crossing);
/// Of one horizon; absent unless both lines have it there.
[[nodiscard]] double mistieAt(const Atlas& atlas, const LineCrossing& crossing, const std::string& horizon,
                              Domain domain);

/// For each line, the corrections that spread the misties by least squares. `reference` is as `levelled` takes it.
[[nodiscard]] std::vector<LineOffset> lineCorrections(const Atlas& atlas, int reference = -1);
/// The mistie that those corrections leave.
[[nodiscard]] LineOffset mistieLeft(const Atlas& atlas, const LineCrossing& crossing,
                                    std::span<const LineOffset> corrections);
/// For each line, what spreads one horizon's own misties.
[[nodiscard]] std::vector<double> horizonCorrections(const Atlas& atlas, const std::string& horizon, Domain domain,
                                                     int reference = -1);

/// Stacks that correlate less than this at a crossing tell nothing of its mistie.
inline constexpr double leastCrossingCorrelation = 0.5;

}  // namespace nipwave
