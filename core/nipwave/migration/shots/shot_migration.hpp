#pragma once

#include <functional>
#include <memory>

#include "nipwave/base/resources.hpp"
#include "nipwave/base/team_sums.hpp"
#include "nipwave/migration/shots/options.hpp"
#include "nipwave/migration/shots/time_image.hpp"

namespace nipwave {
namespace shots {
class FacetStack;
class ShotPipeline;
}  // namespace shots

/// Bóna's time migration, which needs no velocity model. It holds the image and one shot for each thread, and takes
/// the shots of a line all at once or file by file.
class ShotMigration {
 public:
  /// Is called after every few shots, and may ask for the image so far.
  using Listener = std::function<void(const ShotMigration&)>;

  explicit ShotMigration(const ShotOptions& options, const Resources& resources = {});
  ~ShotMigration();

  /// The first survey settles the options that were left to the data, but for a grid, which grows to cover the later
  /// ones. They must share its frame, unit and time sampling. Shots that cannot be migrated are skipped and counted.
  /// In a team, the leader ends up with the work of all. Only the first survey can have a checkpoint.
  void add(const Survey& survey, Progress progress = {}, const Listener& onGrowth = {},
           SumsCheckpoint* checkpoint = nullptr);

  [[nodiscard]] int shotCount() const { return static_cast<int>(shots_); }
  /// After at least one `add`.
  [[nodiscard]] TimeImage image() const;

 private:
  /// Returns how many shots there is room for at once.
  [[nodiscard]] int prepareFor(const Survey& survey);
  void addBatch(const Survey& survey, IndexRange batch, std::span<shots::ShotPipeline> pipelines, Progress progress);

  ShotOptions asked_;
  ShotOptions options_;
  Resources resources_;
  Sampling time_;
  LengthUnit unit_ = LengthUnit::Metre;
  std::vector<Station> cmps_;
  std::unique_ptr<shots::FacetStack> stack_;
  std::int64_t shots_ = 0;
  std::int64_t skipped_ = 0;
  std::string lastSkip_;
  SampleCounts samples_;
};

/// Migrates a whole survey. Only the leader of a team gets the image. Throws Error if no shot could be migrated.
[[nodiscard]] TimeImage migrateShots(const Survey& survey, const ShotOptions& options = {}, Progress progress = {},
                                     const Resources& resources = {}, const ShotMigration::Listener& onGrowth = {},
                                     SumsCheckpoint* checkpoint = nullptr);

}  // namespace nipwave
