#pragma once

#include "nipwave/model/velocity_model.hpp"

namespace nipwave {

/// A ray that is followed from depth to depth, downwards or upwards.
struct DepthRay {
  Point position;
  double slownessX = 0;  ///< horizontal, in the direction of travel
  double time = 0;
  double slowness = 0;  ///< of the slab that it last crossed
  double tangent = 0;   ///< there: how far it moves in x for each unit of depth that it covers

  /// The cosine of its angle from the vertical.
  [[nodiscard]] double steepness() const { return 1 / std::sqrt(1 + tangent * tangent); }
};

/// Any model as rays see it: thin horizontal slabs, each with the model's mean slowness across it, so that vertical
/// times stay exact however sharp a boundary or thin a bed. Along a slab the slowness is smoothed over a few slab
/// thicknesses, as rays need. With z as the variable, a ray then needs only the derivative in x:
///
///     dx/dz = p / q      dp/dz = s (ds/dx) / q      dt/dz = s^2 / q      q = sqrt(s^2 - p^2)
///
/// Rays cannot turn. Within 45 degrees of the vertical, times in a linear law err by under 0.2 ms in 150 slabs.
class VelocityField {
 public:
  /// `levels` are the slabs' tops and bases. Beyond `x`, the field is that at its ends.
  VelocityField(const VelocityModel& model, Interval x, const Sampling& levels);

  [[nodiscard]] const Sampling& levels() const { return levels_; }
  [[nodiscard]] double slownessAt(Point point) const { return sample(point.x, slabAt(point.z)).slowness; }

  /// A ray that leaves at an angle from the vertical, in radians, positive towards +x.
  [[nodiscard]] DepthRay launch(Point position, double angle) const {
    const double slowness = slownessAt(position);
    return {position, slowness * std::sin(angle), 0, slowness, std::tan(angle)};
  }

  /// Takes a ray to a depth in its slab, or at the slab's edge. False if it comes too close to the horizontal.
  [[nodiscard]] bool step(DepthRay& ray, double depth) const {
    constexpr double leastSteepness = 0.1;
    const double length = std::abs(depth - ray.position.z);
    const auto [slowness, gradient] =
        sample(ray.position.x + length / 2 * ray.tangent, slabAt((depth + ray.position.z) / 2));
    // The angle in the previous slab serves to estimate the turn up to the middle of this one.
    const double halfTurn = length / 2 * gradient;
    const double middle = ray.slownessX + halfTurn * std::sqrt(1 + ray.tangent * ray.tangent);
    const double verticalSquared = slowness * slowness - middle * middle;
    if (!(verticalSquared > leastSteepness * leastSteepness * slowness * slowness)) return false;
    const double perVertical = 1 / std::sqrt(verticalSquared);
    ray.slowness = slowness;
    ray.tangent = middle * perVertical;
    ray.position = {ray.position.x + length * ray.tangent, depth};
    ray.slownessX += 2 * halfTurn * slowness * perVertical;
    ray.time += length * slowness * slowness * perVertical;
    return true;
  }

  /// The next edge of a slab on the way from one depth to another, or the other if it comes first.
  [[nodiscard]] double nextDepth(double from, double to) const {
    constexpr double onEdge = 1e-6;
    const double position = (from - levels_.first()) * perThickness_;
    return to > from ? std::min(levels_.at(std::floor(position + onEdge) + 1), to)
                     : std::max(levels_.at(std::ceil(position - onEdge) - 1), to);
  }

  /// Where a downgoing ray is when its time runs out; nothing if it turns, or passes `bottom` first. Its last slab may
  /// straddle a reflector, so its direction is that in the slab above.
  [[nodiscard]] std::optional<DepthRay> descend(DepthRay ray, double time, double bottom) const {
    while (ray.position.z < bottom) {
      DepthRay before = ray;
      if (!step(ray, nextDepth(ray.position.z, bottom))) break;
      if (ray.time < time) continue;
      before.position =
          before.position + (time - before.time) / (ray.time - before.time) * (ray.position - before.position);
      before.time = time;
      return before;
    }
    return std::nullopt;
  }

  /// Takes a ray through as many slabs as lie between it and a depth.
  [[nodiscard]] bool traceTo(DepthRay& ray, double depth) const {
    while (std::abs(depth - ray.position.z) * perThickness_ > 1e-6) {
      if (!step(ray, nextDepth(ray.position.z, depth))) return false;
    }
    return true;
  }

 private:
  struct Node {
    float slowness = 0;
    float gradient = 0;  ///< by x
  };

  [[nodiscard]] int slabAt(double z) const {
    return static_cast<int>(std::clamp((z - levels_.first()) * perThickness_, 0.0, slabCount_ - 1.0));
  }

  [[nodiscard]] Node sample(double x, int slab) const {
    const double position = std::clamp((x - columns_.first()) * perWidth_, 0.0, columns_.count() - 1.001);
    const auto column = static_cast<size_t>(position);
    const auto between = static_cast<float>(position - static_cast<double>(column));
    const Node& left = nodes_[column * slabCount_ + slab];
    const Node& right = nodes_[(column + 1) * slabCount_ + slab];
    return {left.slowness + between * (right.slowness - left.slowness),
            left.gradient + between * (right.gradient - left.gradient)};
  }

  Sampling columns_;
  Sampling levels_;
  int slabCount_;
  double perWidth_;
  double perThickness_;
  std::vector<Node> nodes_;  ///< column after column
};

}  // namespace nipwave
