#pragma once

#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// The model straight below one x, for converting between depth and vertical two-way time, which counts from
/// the ground. Exact for linear laws and for linearly interpolated grids.
class VerticalProfile {
 public:
  VerticalProfile(const VelocityModel& model, double x);

  [[nodiscard]] double velocityAt(double z) const;
  [[nodiscard]] double twoWayTime(double z) const;
  [[nodiscard]] double depthAt(double twoWayTime) const;
  /// The root mean square, over time, of the velocity from the ground down to z.
  [[nodiscard]] double rmsVelocity(double z) const;
  [[nodiscard]] double averageVelocity(double z) const;

 private:
  /// A stretch of linear velocity, by the values at its top.
  struct Slab {
    double z = 0;
    double velocity = 0;
    double gradient = 0;
    double time = 0;    ///< two-way
    double moment = 0;  ///< the integral of v^2 over two-way time

    /// The same layer, from a greater depth on.
    [[nodiscard]] Slab from(double depth) const;
  };

  void addGriddedSlabs(const VelocityLaw& law, const NodeGrid& column, Slab& slab, double base);
  [[nodiscard]] const Slab& slabAt(double z) const;

  std::vector<Slab> slabs_;
};

enum class VelocityKind { Interval, Rms, Average };

/// The model sampled below each station, in depth or in vertical two-way time.
[[nodiscard]] Section velocityGrid(const VelocityModel& model, std::vector<Station> stations, Sampling vertical,
                                   Domain domain = Domain::Depth, VelocityKind kind = VelocityKind::Interval);
[[nodiscard]] Section velocityGrid(const VelocityModel& model, Sampling x, Sampling vertical,
                                   Domain domain = Domain::Depth, VelocityKind kind = VelocityKind::Interval);

}  // namespace nipwave
