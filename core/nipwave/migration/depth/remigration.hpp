#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/migration/depth/options.hpp"

// An image after a change of its model.
namespace nipwave {

/// The stretch within `x` where the models differ by enough to show: a fiftieth of a period of vertical time, at any
/// depth of `z`. Empty if they nowhere do.
[[nodiscard]] Interval changedStretch(const VelocityModel& before, const VelocityModel& after, Interval x,
                                      const Sampling& z, double period);

/// The columns of an image that lie within `visible`, with those that a change of the model reaches migrated again.
/// `old` is what `migrateDepth` made of this line in the model `before`, with these resolved options.
[[nodiscard]] DepthImage remigrated(const DepthImage& old, const VelocityModel& before, const Survey& line,
                                    const VelocityModel& after, DepthOptions options, Interval visible,
                                    Progress progress = {});

}  // namespace nipwave
