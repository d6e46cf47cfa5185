#include "nipwave/tomography/steering.hpp"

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

}  // namespace nipwave
