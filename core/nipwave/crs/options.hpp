#pragma once

#include <optional>
#include <string>

#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/survey.hpp"

namespace nipwave {

enum class CrsSearch { Global, Sequential, Vfsa, Exhaustive };

struct CrsOptions {
  CrsSearch search = CrsSearch::Global;
  std::optional<double> v0;                ///< near the surface
  std::optional<double> midpointAperture;  ///< half width
  std::optional<double> maxOffset;         ///< source to receiver
  std::optional<double> vMin;              ///< of v_nmo
  std::optional<double> vMax;
  std::optional<double> window;  ///< whole length
  int events = 1;
  bool continuity = false;

  /// What is computed; everything if empty. Traces outside still contribute.
  std::optional<Interval> cdp;
  std::optional<Interval> time;

  /// "TIME:LENGTH,TIME:LENGTH...", linear between the times and constant outside. Each replaces its fixed aperture.
  std::string midpointApertureByTime;
  std::string maxOffsetByTime;

  /// Of the reflections. It sets the steps of the searches, and the band that the global search scans.
  std::optional<double> frequency;
  double maxAngle = 60;  ///< of beta, in degrees
  double stretch = 50;   ///< the NMO stretch, in percent, at which a trace is muted
  double taper = 20;     ///< the outer share of the midpoint aperture that is weighted down, in percent

  /// The grid of the exhaustive search.
  int angles = 61;
  int curvatures = 11;
  int velocities = 60;
  /// Of the annealing.
  int iterations = 1000;
  int randomSeed = 1;

  bool operator==(const CrsOptions&) const = default;
};

[[nodiscard]] Parameters parametersOf(CrsOptions& options);

/// The options with every empty one, but for `cdp` and `time`, derived from the line. Reads a few gathers.
/// Throws Error, naming the parameter, for an impossible range or an aperture that holds no traces.
[[nodiscard]] CrsOptions resolved(const CrsOptions& options, const Survey& survey);

}  // namespace nipwave
