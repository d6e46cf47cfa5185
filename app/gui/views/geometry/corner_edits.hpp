#pragma once

#include <vector>

#include "nipwave/seismic/map_point.hpp"

// What a click on the map does to the corners of the centre line.
namespace nipwave::gui {

/// The new corner goes where it lengthens the line least.
[[nodiscard]] std::vector<MapPoint> withCorner(std::vector<MapPoint> corners, MapPoint place);
[[nodiscard]] std::vector<MapPoint> withoutCornerNear(std::vector<MapPoint> corners, MapPoint place);

}  // namespace nipwave::gui
