#include "nipwave/model/layered_model.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

void requirePositiveAt(const LayeredModel& model, int layer, Point point) {
  const double velocity = model.layers[layer].law.at(point);
  if (velocity > 0) return;
  throw Error(
      phrase("Layer %1 has a velocity of %2 %3/s at x = %4, z = %5. Velocities must be above zero; check its "
             "v0 and gradients.",
             layer + 1, velocity, symbol(model.unit), point.x, point.z));
}

void requireBelowTop(const LayeredModel& model, int layer, double x) {
  constexpr double rounding = 1e-3;
  const Interface& top = model.top(layer);
  const Interface& base = model.layers[layer].base;
  if (!base.range().contains(x) || base.depthAt(x) >= top.depthAt(x) - rounding) return;
  if (layer == 0) throw Error(phrase("The base of layer 1 is above the surface at x = %1. Depth is positive down.", x));
  if (!top.range().contains(x)) return;
  throw Error(
      phrase("The base of layer %1 is above that of layer %2 at x = %3. Interfaces must not cross; list the "
             "layers from the top down.",
             layer + 1, layer, x));
}

}  // namespace

const Interface& LayeredModel::top(int layer) const {
  static const Interface surface;
  return layer == 0 ? surface : layers[layer - 1].base;
}

int layerAmong(std::span<const Layer> layers, Point point) {
  int layer = 0;
  while (layer + 1 < std::ssize(layers) && point.z >= layers[layer].base.depthAt(point.x)) ++layer;
  return layer;
}

double LayeredModel::midVelocity(int layer, double x) const {
  return layers[layer].law.at({x, (top(layer).depthAt(x) + layers[layer].base.depthAt(x)) / 2});
}

Interval LayeredModel::xRange() const {
  Interval range = Interval::none();
  for (const Layer& layer : layers) {
    range.include(layer.base.range().low);
    range.include(layer.base.range().high);
  }
  return range;
}

double LayeredModel::deepest() const {
  double depth = 0;
  for (const Layer& layer : layers) depth = std::max(depth, std::ranges::max(layer.base.z()));
  return depth;
}

void validate(const LayeredModel& model) {
  if (model.layers.empty()) throw Error(phrase("The model has no layers."));
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    const Interface& base = model.layers[layer].base;
    for (const double x : model.top(layer).x()) requireBelowTop(model, layer, x);
    for (const double x : base.x()) {
      requireBelowTop(model, layer, x);
      requirePositiveAt(model, layer, {x, model.top(layer).depthAt(x)});
      requirePositiveAt(model, layer, {x, base.depthAt(x)});
    }
  }
}

void requireUnit(const LayeredModel& model, LengthUnit lineUnit) {
  if (model.unit == lineUnit) return;
  throw Error(
      phrase("The model's unit is %1 but the line's is %2. Use a model made from this line, or correct the "
             "unit of the one that is wrong.",
             symbol(model.unit), symbol(lineUnit)));
}

void requirePositiveVelocity(const LayeredModel& model, Interval x, double depth) {
  constexpr int steps = 256;
  for (int step = 0; step <= steps; ++step) {
    const double position = x.low + x.length() * step / steps;
    double top = 0;
    for (int layer = 0; layer < model.layerCount() && top <= depth; ++layer) {
      const bool last = layer + 1 == model.layerCount();
      const double base = last ? depth : std::clamp(model.layers[layer].base.depthAt(position), top, depth);
      if (base == top) continue;
      requirePositiveAt(model, layer, {position, top});
      requirePositiveAt(model, layer, {position, base});
      top = base;
    }
  }
}

}  // namespace nipwave
