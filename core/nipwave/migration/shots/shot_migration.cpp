#include "nipwave/migration/shots/shot_migration.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/migration/shots/facet_stack.hpp"
#include "nipwave/migration/shots/shot_pipeline.hpp"

namespace nipwave {

ShotMigration::ShotMigration(const ShotOptions& options, const Resources& resources)
    : asked_(options), options_(options), resources_(resources) {}

ShotMigration::~ShotMigration() = default;

int ShotMigration::prepareFor(const Survey& survey) {
  if (stack_ && (survey.time() != time_ || survey.unit() != unit_)) {
    throw Error(phrase("%1 has another time sampling or unit of length than the shots before it.", survey.name()));
  }
  ShotOptions own = options_;
  own.x = asked_.x;
  own.y = asked_.y;
  own = resolved(own, survey);
  if (stack_ && own.y.has_value() != options_.y.has_value()) {
    throw Error(phrase("%1 and the shots before it do not belong in one image: only one of them has areal patches.",
                       survey.name()));
  }

  const auto joined = [](const Sampling& known, const Sampling& more) {
    return Sampling::covering({std::min(known.first(), more.first()), std::max(known.last(), more.last())},
                              known.step());
  };
  const Sampling x = stack_ ? joined(stack_->x(), *own.x) : *own.x;
  const std::optional y = stack_ && own.y ? joined(stack_->y(), *own.y) : own.y;
  const double shotBytes = shots::ShotPipeline::bytes(survey);
  const double held = stack_ ? static_cast<double>(stack_->values().size_bytes()) : 0;
  const double spare = resources_.memory.spareAfter(shots::FacetStack::bytes(x, y, survey.time()) - held + shotBytes);

  if (stack_) {
    stack_->cover(x.range(), y ? y->range() : Interval());
  } else {
    stack_ = std::make_unique<shots::FacetStack>(x, y, survey.time());
    options_ = own;
    time_ = survey.time();
    unit_ = survey.unit();
    cmps_ = survey.stations();
  }
  options_.x = stack_->x();
  if (y) options_.y = stack_->y();
  return static_cast<int>(std::min<double>(threadCount(), 1 + spare / shotBytes));
}

void ShotMigration::addBatch(const Survey& survey, IndexRange batch, std::span<shots::ShotPipeline> pipelines,
                             Progress progress) {
  std::vector<std::optional<std::string>> obstacles(batch.size());
  parallelFor(batch.size(),
              [&](int i) { obstacles[i] = pipelines[i].run(survey, batch.begin + i, options_, progress); });
  std::vector<const shots::MappedShot*> mapped;
  for (int i = 0; i < batch.size(); ++i) {
    if (!obstacles[i]) {
      mapped.push_back(&pipelines[i].mapped());
      samples_ += mapped.back()->samples;
      ++shots_;
    } else {
      ++skipped_;
      lastSkip_ = phrase("Shot %1 cannot be migrated. %2", survey.shots()[batch.begin + i].number, *obstacles[i]);
    }
  }
  stack_->add(mapped);
}

void ShotMigration::add(const Survey& survey, Progress progress, const Listener& onGrowth, SumsCheckpoint* checkpoint) {
  const int batchSize = prepareFor(survey);
  std::vector<shots::ShotPipeline> pipelines(batchSize);
  const auto count = static_cast<int>(survey.shots().size());
  // Enough blocks to balance a cluster.
  const int blockSize = resources_.team->size() > 1 ? std::clamp(count / 64, 2, 64) : batchSize;
  const auto addBlock = [&](IndexRange block, Progress part) {
    for (int first = block.begin; first < block.end; first += batchSize) {
      part.report(static_cast<double>(first - block.begin) / block.size());
      addBatch(survey, {first, std::min(first + batchSize, block.end)}, pipelines, part);
      if (onGrowth) onGrowth(*this);
    }
  };
  const RunningSums sums{stack_->values(),
                         {&shots_, &skipped_, &samples_.imaged, &samples_.incoherent, &samples_.noRealSolution,
                          &samples_.outOfRange, &samples_.notReflected}};
  const std::int64_t skippedBefore = skipped_, migratedBefore = shots_;
  sumOverTeam(*resources_.team, count, blockSize, addBlock, sums, progress, checkpoint);
  // A spread that rolls on and off leaves a few short shots on every line, and those are only counted.
  if (10 * (skipped_ - skippedBefore) > shots_ - migratedBefore) {
    progress.warn(phrase("%1: some shots are skipped. %2", survey.name(), lastSkip_));
  }
}

TimeImage ShotMigration::image() const {
  TimeImage result = stack_->image(cmps_, unit_);
  result.shots = shotCount();
  result.skippedShots = static_cast<int>(skipped_);
  result.samples = samples_;
  result.settings = toSettings(options_);
  return result;
}

TimeImage migrateShots(const Survey& survey, const ShotOptions& options, Progress progress, const Resources& resources,
                       const ShotMigration::Listener& onGrowth, SumsCheckpoint* checkpoint) {
  ShotMigration migration(options, resources);
  migration.add(survey, progress, onGrowth, checkpoint);
  if (!resources.team->leads()) return {};
  TimeImage result = migration.image();
  if (result.shots == 0) {
    throw Error(phrase("%1: no shot has enough live receivers to measure a curvature.", survey.name()));
  }
  if (result.velocity.front()(0, 0) == 0) {
    progress.warn(phrase("%1: no reflection was imaged. Check the image's positions and the limits of the velocity.",
                         survey.name()));
  } else if (result.samples.outOfRange > result.samples.imaged) {
    progress.warn(phrase(
        "%1: most events lie outside the limits of the velocity. If they are reflections, widen --vmin and --vmax.",
        survey.name()));
  }
  return result;
}

}  // namespace nipwave
