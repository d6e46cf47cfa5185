#pragma once

#include <optional>
#include <span>

#include "nipwave/base/progress.hpp"
#include "nipwave/model/point.hpp"
#include "nipwave/seismic/section.hpp"
#include "nipwave/wells/well.hpp"

namespace nipwave {

/// A correction of a well's times that makes its synthetic trace fit the seismic.
struct Tie {
  double shift = 0;    ///< at the top of the log, in seconds
  double stretch = 0;  ///< the share by which times below that grow
  double phase = 0;    ///< of the wavelet, in degrees

  bool operator==(const Tie&) const = default;
};

inline constexpr double mostStretch = 0.2;

/// A well in a line's frame. Both are in one unit.
struct PlacedWell {
  Well well;
  Point reference;           ///< of depth zero: x along the line, z down from its datum
  MapPoint direction{1, 0};  ///< of the line there, on the map
  double distance = 0;       ///< of the head from the line
  std::optional<Tie> tie;
  bool blind = false;  ///< it only checks models, and has no part in making them

  /// Projected onto the line.
  [[nodiscard]] Point pointAt(double depth) const;
};

/// At `x`, or else where the line passes nearest to the well's head. `datum` is the elevation of z = 0, if it is known.
/// Warns of what it assumes about the reference, and of a well beside the line; throws Error for one far from it.
[[nodiscard]] PlacedWell placeWell(Well well, std::span<const Station> stations, std::optional<double> x,
                                   std::optional<double> datum, Progress progress = {});

}  // namespace nipwave
