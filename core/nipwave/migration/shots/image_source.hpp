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

/// Bóna's construction, in 2-D and 3-D and at any elevation. `direction` is the unit vector from the receiver back
/// along the ray, and `length` is the ray's whole length, time times velocity, which must exceed the direct path's.
[[nodiscard]] inline Mirroring mirroring(Position source, Position receiver, Position direction, double length) {
  const Position direct = source - receiver;
  const double lastLeg = (length * length - dot(direct, direct)) / (2 * (length - dot(direction, direct)));
  return {receiver + length * direction, receiver + lastLeg * direction};
}

}  // namespace nipwave
