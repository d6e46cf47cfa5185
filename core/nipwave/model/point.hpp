#pragma once

#include <cmath>

namespace nipwave {

/// A position or a direction in the plane of the line; z points down.
struct Point {
  double x = 0;
  double z = 0;

  bool operator==(const Point&) const = default;
};

[[nodiscard]] constexpr Point operator+(Point a, Point b) { return {a.x + b.x, a.z + b.z}; }
[[nodiscard]] constexpr Point operator-(Point a, Point b) { return {a.x - b.x, a.z - b.z}; }
[[nodiscard]] constexpr Point operator*(double factor, Point a) { return {factor * a.x, factor * a.z}; }
[[nodiscard]] constexpr double dot(Point a, Point b) { return a.x * b.x + a.z * b.z; }
[[nodiscard]] inline double norm(Point a) { return std::sqrt(dot(a, a)); }

}  // namespace nipwave
