#pragma once

#include <vector>

#include "nipwave/crs/plan.hpp"

namespace nipwave::crs {

/// The global search is made at knots, which are every this many samples: about three to a period.
[[nodiscard]] int knotSpacing(const Plan& plan);

/// The scan resamples the traces to this many samples a knot, about ten to a period, so that the nearest will do.
[[nodiscard]] int samplesPerKnot(const Plan& plan);
[[nodiscard]] Sampling scanTimes(const Plan& plan);

/// The time axis is cut into tiles of this many knots, each with a grid of its own.
inline constexpr int knotsPerTile = 32;

/// Neighbouring apertures hold nearly the same traces, so only some CMPs are scanned: the anchors. No CMP is further
/// from its anchor than this share of the aperture's half width.
inline constexpr double anchorReach = 0.2;

/// The trial surfaces of one tile, spaced by the time shift that they cause at the aperture's edge.
///
/// The zero-offset traveltime is taken as the parabola t0 + dip u + bend u², with u the midpoint displacement over the
/// half width. Its shifts are then the same at every t0.
struct ScanGrid {
  ScanGrid(const Plan& plan, int tile);

  /// A node is one value of c with one bend.
  static constexpr int nodesPerMoveout = 32;

  /// Bends alternate in sign from zero outwards, so that any number of them is a symmetric range.
  [[nodiscard]] double bend(int index) const { return bendStep * (index % 2 == 1 ? (index + 1) / 2 : -index / 2); }
  /// The furthest that a trial surface lies from t0 within the aperture.
  [[nodiscard]] double largestShift() const;
  [[nodiscard]] CrsSurface surface(double t0, double dipIndex, int node) const;
  /// The CMP whose scan stands for this one. It depends on the line alone, not on the part that is stacked.
  [[nodiscard]] int anchorOf(std::span<const Station> stations, int cmp) const;
  /// Of all of `cmps`, ascending.
  [[nodiscard]] std::vector<int> anchorsOf(std::span<const Station> stations, IndexRange cmps) const;

  double spacing;  ///< of the CMPs
  double halfWidth;
  double edge;  ///< CMPs up to this far away are summed
  double halfOffset;
  Sampling dips;
  double bendStep;
  std::vector<double> moveouts;  ///< c
  std::vector<int> bendCounts;   ///< for each c
  std::vector<float> penalties;  ///< for each bend
  /// Partial stacks are scaled and clipped so that no aperture's sum overflows a Packed.
  float stackScale;
  float stackLimit;
};

}  // namespace nipwave::crs
