#include "nipwave/model/comparison.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/model/velocity_grid.hpp"

namespace nipwave {
namespace {

void requireOneUnit(const VelocityModel& model, const VelocityModel& reference) {
  if (model.unit == reference.unit) return;
  throw Error(phrase("A model in %1 cannot be compared with one in %2.", symbol(model.unit), symbol(reference.unit)));
}

double percentOff(double value, double reference) { return reference > 0 ? 100 * (value / reference - 1) : 0; }

}  // namespace

Section velocityDifference(const VelocityModel& model, const VelocityModel& reference, Sampling x, Sampling z) {
  requireOneUnit(model, reference);
  Section grid = velocityGrid(model, x, z);
  std::ranges::transform(grid.values(), velocityGrid(reference, x, z).values(), grid.values().begin(), percentOff);
  return grid;
}

std::vector<LayerDifference> layerDifferences(const VelocityModel& model, const VelocityModel& reference,
                                              Interval window) {
  requireOneUnit(model, reference);
  std::vector<LayerDifference> differences(std::min(model.layers.size(), reference.layers.size()));
  for (int index = 0; index < std::ssize(differences); ++index) {
    const Layer& layer = model.layers[index];
    const Layer& other = reference.layers[index];
    LayerDifference& worst = differences[index];
    for (const Interface* sampled : {&layer.base, &other.base}) {
      for (const double x : sampled->x()) {
        if (!window.contains(x) || !layer.base.reached(x) || !other.base.reached(x)) continue;
        const double depth = other.base.depthAt(x);
        const double top = index > 0 ? reference.layers[index - 1].base.depthAt(x) : reference.groundAt(x);
        const Point middle{x, (top + depth) / 2};
        worst.depth = std::fmax(worst.depth, std::abs(percentOff(layer.base.depthAt(x), depth)));
        worst.velocity = std::fmax(
            worst.velocity, std::abs(percentOff(model.velocityIn(index, middle), reference.velocityIn(index, middle))));
      }
    }
  }
  return differences;
}

}  // namespace nipwave
