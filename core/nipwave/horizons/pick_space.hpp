#pragma once

#include <memory>

#include "nipwave/horizons/tracking.hpp"
#include "nipwave/model/velocity_model.hpp"

namespace nipwave {

/// How a section shows horizons and faults. Picks belong to the stack, and faults to migrated time; a space takes both
/// to its own section and back. It remembers its results, so only one thread at a time may use it.
class PickSpace {
 public:
  virtual ~PickSpace() = default;

  /// NaN if the pick has no place here, as when no ray leads there.
  [[nodiscard]] virtual Point placeOf(const Pick& pick) const = 0;
  /// The x and t0 on the stack of a reflection through this point. Without `slope`, it has the section's own dip there.
  /// Nothing if no ray connects the point to the surface.
  [[nodiscard]] virtual std::optional<Pick> onStack(Point place, double slope = absent) const = 0;

  [[nodiscard]] virtual Point placeOfFaultPoint(Point point) const { return point; }
  [[nodiscard]] virtual Point faultPointAt(Point place) const { return place; }

  /// A stroke of the mouse, whose own course gives the dip. Points that no ray reaches are left out.
  [[nodiscard]] std::vector<Pick> strokeOnStack(std::span<const Point> stroke, double traceSpacing) const;
};

using SharedTracker = std::shared_ptr<const Tracker>;

/// The stack itself, or any section on which a pick keeps its x and t0.
[[nodiscard]] std::unique_ptr<PickSpace> stackSpace();

/// The stack with each trace moved up by its shift, as `flattened` makes it.
[[nodiscard]] std::unique_ptr<PickSpace> flattenedSpace(SharedTracker tracker, std::vector<double> shifts);

/// A time-migrated image, with the velocity that it was migrated with.
[[nodiscard]] std::unique_ptr<PickSpace> timeImageSpace(SharedTracker tracker, std::shared_ptr<const Section> image,
                                                        std::shared_ptr<const Section> velocity);

/// A depth image in a model, by normal rays. For a section that was converted to depth vertically, pass no image.
[[nodiscard]] std::unique_ptr<PickSpace> depthImageSpace(SharedTracker tracker,
                                                         std::shared_ptr<const VelocityModel> model,
                                                         const std::shared_ptr<const Section>& image);

/// For each trace, how far below its mean time the horizon lies: its first arrival, carried on linearly across gaps.
[[nodiscard]] std::vector<double> flatteningShifts(const Section& section, const Horizon& horizon);
[[nodiscard]] Section flattened(const Section& section, std::span<const double> shifts);

}  // namespace nipwave
