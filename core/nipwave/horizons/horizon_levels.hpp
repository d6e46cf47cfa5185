#pragma once

#include <span>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/model/velocity_field.hpp"

namespace nipwave {

/// A horizon as one time or depth at each x, for maps and wells. Its points ascend in x.
struct HorizonLevels {
  std::vector<Point> points;

  /// Absent beyond the ends, and in a gap.
  [[nodiscard]] double at(double x) const;
};

/// The times of the horizon's first arrivals on the stack.
[[nodiscard]] HorizonLevels levelsInTime(const Horizon& horizon);

/// Takes horizons to depth in one model: along normal rays, or vertically where the picks have no beta.
class HorizonMigrator {
 public:
  /// `v0` is the velocity that beta refers to, for horizons that do not know their own. The model must outlive it.
  HorizonMigrator(const VelocityModel& model, double v0);

  [[nodiscard]] HorizonLevels levelsOf(const Horizon& horizon) const;

 private:
  const VelocityModel& model_;
  double v0_;
  VelocityField field_;
};

}  // namespace nipwave
