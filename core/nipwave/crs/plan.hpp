#pragma once

#include <string>
#include <utility>
#include <vector>

#include "nipwave/crs/options.hpp"
#include "nipwave/crs/surface.hpp"

namespace nipwave::crs {

/// Keeps an offset that comes from rounded map coordinates from falling outside the limit that it nominally meets.
inline constexpr double offsetTolerance = 1.001;

/// A length that is linear between given times, and constant outside them.
class LengthByTime {
 public:
  /// `table` is "TIME:LENGTH,...", or empty for `constant` throughout. Throws UsageError, naming the flag `key`.
  LengthByTime(const std::string& table, double constant, const std::string& key);

  [[nodiscard]] double at(double time) const;
  [[nodiscard]] double largest() const;
  void scale(double factor);

 private:
  std::vector<std::pair<double, double>> points_;
};

/// What every search needs to know of the options and the line, in working form.
struct Plan {
  Plan(const CrsOptions& chosen, const Survey& survey);

  /// Where the midpoint taper reaches zero: half a bin beyond the aperture, so that its outermost CMPs still count.
  [[nodiscard]] double edge(double t0) const { return midpointAperture.at(t0) + spacing / 2; }
  [[nodiscard]] double widestEdge() const { return midpointAperture.largest() + spacing / 2; }
  /// The aperture as far as the line has traces to fill it.
  [[nodiscard]] double halfWidth(double t0) const { return std::min(midpointAperture.at(t0), lineLength); }
  [[nodiscard]] double halfOffset(double t0) const { return std::min(maxOffset.at(t0), longestOffset) / 2; }
  /// The largest half offset that the stretch mute leaves.
  [[nodiscard]] double liveHalfOffset(double t0, double c) const {
    return std::min(halfOffset(t0), t0 * std::sqrt(muteRatio / c));
  }
  /// Trial values of c for the given times, whose moveouts at the far offset differ by at most `shift`.
  [[nodiscard]] std::vector<double> moveoutGrid(Interval times, double shift) const;
  /// The same, with a midpoint aperture that is `factor` times as wide.
  [[nodiscard]] Plan widened(double factor, std::span<const Station> stations) const;
  /// The closest surface within the ranges of the search.
  [[nodiscard]] CrsSurface confined(CrsSurface surface) const;

  CrsOptions options;  ///< resolved
  Sampling time;
  LengthByTime midpointAperture;
  double widening = 1;  ///< the midpoint aperture over that of the options
  LengthByTime maxOffset;
  double spacing;  ///< of the CMPs
  double lineLength;
  double longestOffset;
  int maxFold;
  int mostCmps = 1;  ///< in one aperture
  double period;     ///< of the dominant frequency
  int halfWindow;    ///< samples to either side
  int blend;         ///< samples to either side over which the stacks of neighbouring samples are cross-faded
  double muteRatio;  ///< the value of c h² / t0² at which the stretch mute is complete
  Interval aRange;
  Interval bRange;
  Interval cRange;
  IndexRange samples;   ///< that are asked for
  IndexRange searched;  ///< with those that blend into them, and without t0 <= 0
  float gain;           ///< a power of two that brings the line's amplitudes near 1
};

}  // namespace nipwave::crs
