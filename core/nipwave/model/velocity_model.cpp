#include "nipwave/model/velocity_model.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave {

double VelocityModel::velocityAt(double x, double z) const {
  const Point point{x, ground ? std::max(z, ground->depthAt(x)) : z};
  return velocityIn(layerAt(point.x, point.z), point);
}

double VelocityModel::velocityIn(int layer, Point point) const {
  const double factor = grid && layer >= layersAboveGrid ? grid->at(point) : 1;
  return layers.empty() ? factor : factor * layers[layer].law.at(point);
}

int VelocityModel::interfaceCount() const {
  if (!grid || layers.empty()) return layerCount();
  const Interface& last = layers.back().base;
  return layerCount() - (std::ranges::any_of(last.x(), [&](double x) { return last.reached(x); }) ? 0 : 1);
}

Interval VelocityModel::xRange() const {
  Interval range = grid ? grid->x.range() : Interval::none();
  for (const Layer& layer : layers) {
    range.include(layer.base.range().low);
    range.include(layer.base.range().high);
  }
  return range;
}

double VelocityModel::deepest() const {
  double depth = grid ? grid->z.last() : 0;
  for (const Layer& layer : layers) depth = std::max(depth, std::ranges::max(layer.base.z()));
  return depth;
}

void validate(const VelocityModel& model) {
  if (!model.grid || !model.layers.empty()) validate(model.layered());
  if (!model.grid) return;
  const NodeGrid& grid = *model.grid;
  if (grid.values.empty() || std::ssize(grid.values) != grid.nodeCount() || !(grid.x.step() > 0 && grid.z.step() > 0)) {
    throw Error(phrase("The grid needs steps above zero, and one value for each of its nodes."));
  }
  if (model.layersAboveGrid < 0 || model.layersAboveGrid > std::max(model.layerCount() - 1, 0)) {
    throw Error(phrase("The grid starts in layer %1, which the model does not have.", model.layersAboveGrid + 1));
  }
  const auto bad = std::ranges::find_if(grid.values, [](float value) { return !(value > 0 && std::isfinite(value)); });
  if (bad == grid.values.end()) return;
  const Point place = grid.position(static_cast<int>(bad - grid.values.begin()));
  throw Error(
      phrase("The grid has the value %1 at x = %2, z = %3. Velocities must be above zero.", *bad, place.x, place.z));
}

void requireUnit(const VelocityModel& model, LengthUnit lineUnit) {
  requireUnit(LayeredModel{.unit = model.unit}, lineUnit);
}

void requirePositiveVelocity(const VelocityModel& model, Interval x, double depth) {
  requirePositiveVelocity(model.layered(), x, depth);
}

}  // namespace nipwave
