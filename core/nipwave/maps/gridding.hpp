#pragma once

#include <optional>

#include "nipwave/maps/atlas.hpp"

namespace nipwave {

struct MapSample {
  MapPoint place;
  double value = 0;
};

/// Values between the lines; `absent` where there are none.
struct MapGrid {
  Sampling east;
  Sampling north;
  std::vector<double> values;  ///< row after row, from the south

  [[nodiscard]] double at(int column, int row) const {
    return values[static_cast<size_t>(row) * east.count() + column];
  }
  /// Of the nearest node; absent outside the grid.
  [[nodiscard]] double near(MapPoint place) const;
};

/// A horizon's times or depths along every line, each with its correction if `corrections` has any.
[[nodiscard]] std::vector<MapSample> samplesOf(const Atlas& atlas, const std::string& horizon, Domain domain,
                                               std::span<const double> corrections = {});

/// The surface of least curvature through the samples, within their convex hull. Without `cell`, there are about 120
/// along the longer side. Throws Error if the samples lie along one straight line, or the grid is too fine.
[[nodiscard]] MapGrid gridded(std::span<const MapSample> samples, std::optional<double> cell = {});

}  // namespace nipwave
