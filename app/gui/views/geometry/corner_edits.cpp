#include "app/gui/views/geometry/corner_edits.hpp"

#include <algorithm>

#include "nipwave/base/interval.hpp"

namespace nipwave::gui {

std::vector<MapPoint> withCorner(std::vector<MapPoint> corners, MapPoint place) {
  const auto count = std::ssize(corners);
  std::pair best(Interval::infinity, count);
  for (std::ptrdiff_t at = 0; at <= count && count > 1; ++at) {
    const double before = at > 0 ? (place - corners[at - 1]).length() : 0;
    const double after = at < count ? (place - corners[at]).length() : 0;
    const double replaced = at > 0 && at < count ? (corners[at] - corners[at - 1]).length() : 0;
    best = std::min(best, {before + after - replaced, at});
  }
  corners.insert(corners.begin() + best.second, place);
  return corners;
}

std::vector<MapPoint> withoutCornerNear(std::vector<MapPoint> corners, MapPoint place) {
  if (corners.empty()) return corners;
  corners.erase(std::ranges::min_element(corners, {}, [&](MapPoint corner) { return (corner - place).length(); }));
  return corners;
}

}  // namespace nipwave::gui
