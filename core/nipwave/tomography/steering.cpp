#include "nipwave/tomography/steering.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {

bool contains(std::span<const Point> polygon, Point point) {
  bool inside = false;
  for (size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i], b = polygon[(i + 1) % polygon.size()];
    if ((a.z > point.z) != (b.z > point.z) && point.x < a.x + (point.z - a.z) / (b.z - a.z) * (b.x - a.x))
      inside = !inside;
  }
  return inside;
}

void validate(const Steering& steering) {
  for (const auto& [outline, velocities] : steering.bounds) {
    if (outline.size() >= 3 && velocities.low > 0 && velocities.low <= velocities.high) continue;
    throw Error(
        phrase("A bound needs an outline of three or more points, and velocities above zero, the lower one first."));
  }
  for (const auto& [position, offset, shift] : steering.corrections) {
    if (offset > 0 && std::isfinite(position.x + position.z + shift)) continue;
    throw Error(phrase("A correction of moveout needs a position, a shift, and an offset above zero."));
  }
}

}  // namespace nipwave
