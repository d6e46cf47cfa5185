#include "nipwave/model/velocity_grid.hpp"

namespace nipwave {
namespace {

/// Below this relative change of velocity, a layer counts as constant.
constexpr double negligibleChange = 1e-12;

Section filledWithVelocity(Section grid, const LayeredModel& model, VelocityKind kind) {
  for (int trace = 0; trace < grid.traceCount(); ++trace) {
    const VerticalProfile profile(model, grid.x(trace));
    for (int sample = 0; sample < grid.sampleCount(); ++sample) {
      const double level = std::max(grid.vertical().at(sample), 0.0);
      const double z = grid.domain() == Domain::Depth ? level : profile.depthAt(level);
      grid(trace, sample) = static_cast<float>(kind == VelocityKind::Interval ? profile.velocityAt(z)
                                               : kind == VelocityKind::Rms    ? profile.rmsVelocity(z)
                                                                              : profile.averageVelocity(z));
    }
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

VerticalProfile::VerticalProfile(const LayeredModel& model, double x) {
  Slab slab;
  for (const Layer& layer : model.layers) {
    slab.velocity = layer.law.at({x, slab.z});
    slab.gradient = layer.law.gradientZ;
    slabs_.push_back(slab);
    slab = slab.from(std::max(layer.base.depthAt(x), slab.z));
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
  return slab.time > 0 ? 2 * z / slab.time : slab.velocity;
}

Section velocityGrid(const LayeredModel& model, std::vector<Station> stations, Sampling vertical, Domain domain,
                     VelocityKind kind) {
  return filledWithVelocity({std::move(stations), vertical, model.unit, domain}, model, kind);
}

Section velocityGrid(const LayeredModel& model, Sampling x, Sampling vertical, Domain domain, VelocityKind kind) {
  return filledWithVelocity({x, vertical, model.unit, domain}, model, kind);
}

}  // namespace nipwave
