#pragma once

#include <cmath>

#include "nipwave/seismic/survey.hpp"

namespace nipwave {

[[nodiscard]] inline Position operator+(Position a, Position b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
[[nodiscard]] inline Position operator-(Position a, Position b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
[[nodiscard]] inline Position operator*(double factor, Position a) {
  return {factor * a.x, factor * a.y, factor * a.z};
}
[[nodiscard]] inline double dot(Position a, Position b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
[[nodiscard]] inline double norm(Position a) { return std::sqrt(dot(a, a)); }

/// A reflection from a plane, which seems to come from the source's mirror image.
struct Mirroring {
  Position imageSource;
  Position point;  ///< of reflection
};

}  // namespace nipwave
