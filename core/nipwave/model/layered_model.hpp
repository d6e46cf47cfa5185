#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "nipwave/base/units.hpp"
#include "nipwave/model/interface.hpp"

namespace nipwave {

/// v = v0 + gradientX * x + gradientZ * z
struct VelocityLaw {
  double v0 = 0;
  double gradientX = 0;
  double gradientZ = 0;

  [[nodiscard]] constexpr Point gradient() const { return {gradientX, gradientZ}; }
  [[nodiscard]] constexpr double at(Point point) const { return v0 + dot(gradient(), point); }

  bool operator==(const VelocityLaw&) const = default;
};

struct Layer {
  VelocityLaw law;
  Interface base;
  std::string name;  ///< of the horizon at its base; may be empty
  /// The standard deviation of each coefficient, for a layer that was inverted. Zero for one that was held fixed.
  std::optional<VelocityLaw> sigma;

  bool operator==(const Layer&) const = default;
};

/// The first layer whose base is below the point, or else the last.
[[nodiscard]] int layerAmong(std::span<const Layer> layers, Point point);

/// Layers from the surface, z = 0, down. The last layer's law continues below its base.
struct LayeredModel {
  std::vector<Layer> layers;
  LengthUnit unit = LengthUnit::Metre;

  [[nodiscard]] int layerCount() const { return static_cast<int>(layers.size()); }
  /// The base of the layer above, or the surface.
  [[nodiscard]] const Interface& top(int layer) const;
  /// The first layer whose base is below the point, or else the last. There is at least one layer.
  [[nodiscard]] int layerAt(double x, double z) const { return layerAmong(layers, {x, z}); }
  [[nodiscard]] double velocityAt(double x, double z) const { return layers[layerAt(x, z)].law.at({x, z}); }
  /// The velocity halfway between a layer's top and its base.
  [[nodiscard]] double midVelocity(int layer, double x) const;

  /// What the interfaces' samples span together.
  [[nodiscard]] Interval xRange() const;
  /// The depth of the deepest sample.
  [[nodiscard]] double deepest() const;

  bool operator==(const LayeredModel&) const = default;
};

/// Throws Error, naming the layer and the place, for a model with no layers, an interface above the surface,
/// interfaces that cross where both are sampled, or a velocity that is not above zero in its layer.
void validate(const LayeredModel& model);

/// Throws Error if the model is in another unit than the line.
void requireUnit(const LayeredModel& model, LengthUnit lineUnit);

/// Throws Error if a law, carried on past its interfaces, falls to zero anywhere in this window of x and depth.
void requirePositiveVelocity(const LayeredModel& model, Interval x, double depth);

}  // namespace nipwave
