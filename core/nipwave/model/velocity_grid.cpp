#include "nipwave/model/velocity_grid.hpp"

#include "nipwave/model/land_surface.hpp"

namespace nipwave {
namespace {

/// Below this relative change of velocity, a layer counts as constant.
constexpr double negligibleChange = 1e-12;

/// Gives the sample that holds a sharp boundary the mean slowness of its cell. The grid then keeps the model's vertical
/// times, and a dipping boundary is no staircase.
void blendBoundaries(Section& grid, int trace, const VelocityModel& model, const VerticalProfile& profile) {
  const Sampling& z = grid.vertical();
  for (int layer = 0; layer + 1 < model.layerCount(); ++layer) {
    const double base = model.layers[layer].base.depthAt(grid.x(trace));
    if (!z.range().contains(base)) continue;
    const int sample = z.nearest(base);
    const double time = profile.twoWayTime(z.at(sample + 0.5)) - profile.twoWayTime(z.at(sample - 0.5));
    grid(trace, sample) = static_cast<float>(2 * z.step() / time);
  }
}

Section filledWithVelocity(Section grid, const VelocityModel& model, VelocityKind kind) {
  for (int trace = 0; trace < grid.traceCount(); ++trace) {
    const VerticalProfile profile(model, grid.x(trace));
    for (int sample = 0; sample < grid.sampleCount(); ++sample) {
      const double level = grid.vertical().at(sample);
      const double z = grid.domain() == Domain::Depth ? std::max(level, model.groundAt(grid.x(trace)))
                                                      : profile.depthAt(std::max(level, 0.0));
      grid(trace, sample) = static_cast<float>(kind == VelocityKind::Interval ? profile.velocityAt(z)
                                               : kind == VelocityKind::Rms    ? profile.rmsVelocity(z)
                                                                              : profile.averageVelocity(z));
    }
    if (model.grid && grid.domain() == Domain::Depth && kind == VelocityKind::Interval)
      blendBoundaries(grid, trace, model, profile);
  }
  return grid;
}

}  // namespace

VerticalProfile::Slab VerticalProfile::Slab::from(double depth) const {
  const double thickness = depth - z;
  const double change = gradient * thickness / velocity;
  const double slowing = std::abs(change) < negligibleChange ? 1 : std::log1p(change) / change;
  const double below = velocity + gradient * thickness;
  return {depth, below, gradient, time + 2 * thickness / velocity * slowing, moment + thickness * (velocity + below)};
}

VerticalProfile::VerticalProfile(const VelocityModel& model, double x) {
  Slab slab{.z = model.groundAt(x)};
  if (model.grid || model.ground) slabs_.push_back({slab.z, model.velocityAt(x, slab.z)});  // for the air above
  const NodeGrid column = model.grid ? model.grid->columnAt(x) : NodeGrid();
  const int last = std::max(model.layerCount() - 1, 0);
  for (int layer = 0; layer <= last; ++layer) {
    const VelocityLaw law = model.layers.empty() ? VelocityLaw{1} : model.layers[layer].law;
    const double base = layer < last ? std::max(model.layers[layer].base.depthAt(x), slab.z) : Interval::infinity;
    double factor = 1;
    if (model.grid && layer >= model.layersAboveGrid) {
      addGriddedSlabs(law, column, slab, base);
      factor = column.at({x, slab.z});
    }
    slab.velocity = factor * law.at({x, slab.z});
    slab.gradient = factor * law.gradientZ;
    slabs_.push_back(slab);
    if (layer < last) slab = slab.from(base);
  }
}

/// From `slab` down to `base`, or to the bottom of the grid if that comes first; `slab` is left there.
void VerticalProfile::addGriddedSlabs(const VelocityLaw& law, const NodeGrid& column, Slab& slab, double base) {
  const double step = column.z.step() / (column.interpolation == NodeGrid::Interpolation::Spline ? 4 : 1);
  const auto velocityAt = [&](double z) { return law.at({column.x.first(), z}) * column.at({0, z}); };
  const double end = std::min(base, column.z.last());
  slab.velocity = velocityAt(slab.z);
  for (double level = std::max(std::floor((slab.z - column.z.first()) / step) + 1, 0.0); slab.z < end; ++level) {
    const double z = std::min(column.z.first() + level * step, end);
    if (z <= slab.z) continue;
    slab.gradient = (velocityAt(z) - slab.velocity) / (z - slab.z);
    slabs_.push_back(slab);
    slab = slab.from(z);
  }
}

const VerticalProfile::Slab& VerticalProfile::slabAt(double z) const {
  return *(std::ranges::upper_bound(slabs_.begin() + 1, slabs_.end(), z, {}, &Slab::z) - 1);
}

double VerticalProfile::velocityAt(double z) const {
  const Slab& slab = slabAt(z);
  return slab.velocity + slab.gradient * (z - slab.z);
}

double VerticalProfile::twoWayTime(double z) const { return slabAt(z).from(z).time; }

double VerticalProfile::depthAt(double twoWayTime) const {
  const Slab& slab = *(std::ranges::upper_bound(slabs_.begin() + 1, slabs_.end(), twoWayTime, {}, &Slab::time) - 1);
  const double time = (twoWayTime - slab.time) / 2;
  const double change = slab.gradient * time;
  return slab.z + slab.velocity * time * (std::abs(change) < negligibleChange ? 1 : std::expm1(change) / change);
}

double VerticalProfile::rmsVelocity(double z) const {
  const Slab slab = slabAt(z).from(z);
  return slab.time > 0 ? std::sqrt(slab.moment / slab.time) : slab.velocity;
}

double VerticalProfile::averageVelocity(double z) const {
  const Slab slab = slabAt(z).from(z);
  return slab.time > 0 ? 2 * (z - slabs_.front().z) / slab.time : slab.velocity;
}

Section velocityGrid(const VelocityModel& model, std::vector<Station> stations, Sampling vertical, Domain domain,
                     VelocityKind kind) {
  return filledWithVelocity({std::move(stations), vertical, model.unit, domain}, model, kind);
}

Section velocityGrid(const VelocityModel& model, Sampling x, Sampling vertical, Domain domain, VelocityKind kind) {
  return velocityGrid(model, stationsOn(model.ground, x), vertical, domain, kind);
}

}  // namespace nipwave
