#pragma once

#include "nipwave/base/curve.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/wells/placed_well.hpp"

namespace nipwave {

/// Between a well's measured depths and vertical two-way times from the line's datum: the sonic log, with its drift
/// corrected to the checkshots, and then the tie.
class TimeDepth {
 public:
  /// Without checkshots or a tie, nothing tells the time at the top of the log. It is then the model's, if there is
  /// one; so are all the times of a well that has no velocities at all.
  explicit TimeDepth(const PlacedWell& placed, const VelocityModel* model = nullptr);

  [[nodiscard]] bool empty() const { return times_.empty(); }
  [[nodiscard]] double timeAt(double depth) const { return times_.extendedAt(depth); }
  [[nodiscard]] double depthAt(double time) const { return depths_.extendedAt(time); }
  /// The tie that gives these times, also where the well has none.
  [[nodiscard]] const Tie& tie() const { return tie_; }

 private:
  Curve times_;
  Curve depths_;
  Tie tie_;
};

/// The measured depths that have a velocity; empty if none has.
[[nodiscard]] Interval loggedDepths(const Well& well);

/// The vertical two-way time from the datum.
[[nodiscard]] double timeFromDatum(const VelocityModel& model, Point point);
[[nodiscard]] double depthFromDatum(const VelocityModel& model, double x, double time);

}  // namespace nipwave
