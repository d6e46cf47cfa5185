#pragma once

#include <functional>

#include "nipwave/base/resources.hpp"
#include "nipwave/migration/depth/depth_image.hpp"
#include "nipwave/migration/depth/options.hpp"

namespace nipwave {

/// Called now and then with what gives the sum of the traces migrated so far, thinned if the line is long.
using ImageListener = std::function<void(const std::function<Section()>& soFar)>;

/// Lets a migration by one process go on after an interruption, to the very same image.
class MigrationCheckpoint {
 public:
  virtual ~MigrationCheckpoint() = default;
  /// Fills in the sums that were last kept, and returns the number of blocks of traces in them; 0 if there are none.
  [[nodiscard]] virtual int restore(std::span<float> sums) = 0;
  /// Called after each block. It need not keep them every time.
  virtual void offer(int blocks, std::span<const float> sums) = 0;
};

/// Prestack Kirchhoff depth migration. It reads each trace once, and holds only the image, its gathers and the
/// traveltime tables of one spread. No sample depends on the thread count. In a team, only the leader gets an image.
[[nodiscard]] DepthImage migrateDepth(const Survey& survey, const VelocityModel& model,
                                      const DepthOptions& options = {}, Progress progress = {},
                                      const Resources& resources = {}, const ImageListener& onGrowth = {},
                                      MigrationCheckpoint* checkpoint = nullptr);

/// A stack in time as a line of coincident sources and receivers. Migrating that is a poststack migration.
[[nodiscard]] Survey zeroOffsetLine(std::shared_ptr<const Section> stack, std::string name);

}  // namespace nipwave
