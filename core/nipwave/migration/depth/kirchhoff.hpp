#pragma once

#include <functional>

#include "nipwave/base/resources.hpp"
#include "nipwave/base/team_sums.hpp"
#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/migration/depth/options.hpp"

namespace nipwave {

/// Called now and then with what gives the sum of the traces migrated so far, thinned if the line is long.
using ImageListener = std::function<void(const std::function<Section()>& soFar)>;

/// Prestack Kirchhoff depth migration. It reads each trace once, and holds only the image, its gathers and the
/// traveltime tables of one spread. No sample depends on the thread count. In a team, only the leader gets an image.
[[nodiscard]] DepthImage migrateDepth(const Survey& survey, const VelocityModel& model,
                                      const DepthOptions& options = {}, Progress progress = {},
                                      const Resources& resources = {}, const ImageListener& onGrowth = {},
                                      SumsCheckpoint* checkpoint = nullptr);

/// A stack in time as a line of coincident sources and receivers. Migrating that is a poststack migration.
[[nodiscard]] Survey zeroOffsetLine(std::shared_ptr<const Section> stack, std::string name);

}  // namespace nipwave
