#include "nipwave/tomography/unknowns.hpp"

#include "nipwave/seismic/section.hpp"

namespace nipwave::tomography {

VelocityModel onNodes(VelocityModel model, const Sampling& x, const Sampling& z) {
  double scale = 1;
  if (model.layers.empty()) {
    scale = model.velocityAt(x.range().centre(), z.range().centre());
    model.layers.push_back({{scale}, openBase(x.range(), z.last())});
  } else if (model.grid && model.grid->x == x && model.grid->z == z) {
    return model;
  }
  NodeGrid grid{x, z};
  grid.values.assign(grid.nodeCount(), 1);
  for (int node = 0; node < grid.nodeCount() && model.grid; ++node) {
    grid.values[node] = static_cast<float>(model.grid->at(grid.position(node)) / scale);
  }
  model.grid = std::move(grid);
  return model;
}

VelocityModel updated(VelocityModel model, std::span<const double> changes, double share) {
  for (int node = 0; node < model.grid->nodeCount(); ++node) {
    model.grid->values[node] *= static_cast<float>(std::exp(share * changes[node]));
  }
  for (int index = 0; index < model.layerCount(); ++index) {
    const double factor = std::exp(share * changes[layerUnknown(model, index)]);
    Layer& layer = model.layers[index];
    layer.law = {factor * layer.law.v0, factor * layer.law.gradientX, factor * layer.law.gradientZ};
    layer.sigma.reset();
  }
  return model;
}

Interface openBase(Interval x, double depth) {
  return {{x.low, x.high}, {depth, depth}, {}, {{x.low - 1, x.high + 1}}};
}

VelocityDerivatives::VelocityDerivatives(const VelocityModel& model)
    : model_(model),
      x_(Sampling::covering(model.grid->x.range(), model.grid->x.step() / 4)),
      tops_(model.layers.size()) {
  for (int layer = 0; layer < model.layerCount(); ++layer) {
    for (int i = 0; i < x_.count(); ++i) {
      const double top = layer == 0 ? model.groundAt(x_.at(i)) : model.layers[layer - 1].base.depthAt(x_.at(i));
      tops_[layer].push_back(static_cast<float>(top));
    }
  }
}

double VelocityDerivatives::depthOf(int layer, double x) const {
  return interpolate(tops_[layer], std::clamp(x_.position(x), 0.0, x_.count() - 1.0));
}

void VelocityDerivatives::add(Point point, double scale, TermSum& sum) const {
  const int nearest = static_cast<int>(std::clamp(x_.position(point.x) + 0.5, 0.0, x_.count() - 1.0));
  int layer = 0;
  while (layer + 1 < model_.layerCount() && point.z >= tops_[layer + 1][nearest]) ++layer;
  sum.add(layerUnknown(model_, layer), static_cast<float>(scale));
  if (layer < model_.layersAboveGrid) return;

  const NodeGrid& grid = *model_.grid;
  const double across = std::clamp(grid.x.position(point.x), 0.0, grid.x.count() - 1.0001);
  const double down = std::clamp(grid.z.position(point.z), 0.0, grid.z.count() - 1.0001);
  const int column = static_cast<int>(across), row = static_cast<int>(down);
  const double right = scale * (across - column), left = scale - right, below = down - row;
  sum.add(grid.node(column, row), static_cast<float>(left * (1 - below)));
  sum.add(grid.node(column, row + 1), static_cast<float>(left * below));
  sum.add(grid.node(column + 1, row), static_cast<float>(right * (1 - below)));
  sum.add(grid.node(column + 1, row + 1), static_cast<float>(right * below));
}

}  // namespace nipwave::tomography
