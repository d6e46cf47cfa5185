#pragma once

#include "nipwave/model/layered_model.hpp"
#include "nipwave/model/node_grid.hpp"

namespace nipwave {

/// Any kind of model: layers, a grid of velocities, or layers whose laws are multiplied by a grid of factors. The
/// layers' bases are its sharp boundaries, and the grid is the smooth variation between them.
struct VelocityModel {
  VelocityModel() = default;
  /// Layers are a kind of model, so the conversion is implicit.
  VelocityModel(LayeredModel model, std::optional<Interface> surface = {})
      : layers(std::move(model.layers)), ground(std::move(surface)), unit(model.unit) {}

  std::vector<Layer> layers;
  std::optional<NodeGrid> grid;
  /// So many layers from the top follow their laws alone, as water does.
  int layersAboveGrid = 0;
  /// Where vertical times start; z = 0 if empty. Above it, the velocity is that at the ground.
  std::optional<Interface> ground;
  LengthUnit unit = LengthUnit::Metre;

  [[nodiscard]] int layerCount() const { return static_cast<int>(layers.size()); }
  /// How many of the bases are reflectors: under a grid, the last layer may end at no reflector.
  [[nodiscard]] int interfaceCount() const;
  /// The layers without the grid. Their velocities are the model's only if there is no grid.
  [[nodiscard]] LayeredModel layered() const { return {layers, unit}; }
  /// The first layer whose base is below the point, or else the last; 0 if there are none.
  [[nodiscard]] int layerAt(double x, double z) const { return layerAmong(layers, {x, z}); }
  [[nodiscard]] double groundAt(double x) const { return ground ? ground->depthAt(x) : 0; }
  [[nodiscard]] double velocityAt(double x, double z) const;
  /// As if the point lay in this layer.
  [[nodiscard]] double velocityIn(int layer, Point point) const;

  /// What the interfaces' samples and the grid span together.
  [[nodiscard]] Interval xRange() const;
  /// The depth of the deepest sample or node.
  [[nodiscard]] double deepest() const;
  /// Down to where a picture or an image of the model is of use: `margin` times its deepest base, but less for a grid,
  /// which reaches below its reflectors already.
  [[nodiscard]] double usefulDepth(double margin) const {
    return deepest() * (layers.empty() ? 1 : grid ? std::min(margin, 1.15) : margin);
  }

  bool operator==(const VelocityModel&) const = default;
};

/// Throws Error, naming the place, for an empty model, for layers that fail their own `validate`, and for a grid with
/// a value that is not above zero.
void validate(const VelocityModel& model);

/// Throws Error if the model is in another unit than the line.
void requireUnit(const VelocityModel& model, LengthUnit lineUnit);

/// Throws Error if a law, carried on past its interfaces, falls to zero anywhere in this window of x and depth.
void requirePositiveVelocity(const VelocityModel& model, Interval x, double depth);

}  // namespace nipwave
