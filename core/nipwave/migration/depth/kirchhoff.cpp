#include "nipwave/migration/depth/kirchhoff.hpp"

#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/migration/depth/image_sums.hpp"
#include "nipwave/seismic/line_frame.hpp"

namespace nipwave {
namespace {

class SectionTraces : public TraceSource {
 public:
  explicit SectionTraces(std::shared_ptr<const Section> section) : section_(std::move(section)) {}
  void read(int trace, std::span<float> samples) const override {
    std::ranges::copy(section_->trace(trace), samples.begin());
  }

 private:
  std::shared_ptr<const Section> section_;
};

/// Enough blocks to balance a cluster, each long enough to repay the tables that a process traces for it.
int tracesPerBlock(int traces) {
  return ImageSums::batchSize * std::clamp(traces / 256 / ImageSums::batchSize, 8, 200);
}

/// The most tables that one batch uses.
int tablesPerBatch(const KirchhoffPlan& plan) {
  std::vector<int> lastBatch(plan.tableOrigins.size(), -1);
  std::vector<int> counts(plan.traces.size() / ImageSums::batchSize + 1);
  for (int i = 0; i < std::ssize(plan.traces); ++i) {
    const int batch = i / ImageSums::batchSize;
    for (const int table : {plan.traces[i].source.table, plan.traces[i].receiver.table}) {
      if (std::exchange(lastBatch[table], batch) != batch) ++counts[batch];
    }
  }
  return std::ranges::max(counts);
}

int tablesThatFit(const Survey& survey, const KirchhoffPlan& plan, const MemoryBudget& memory) {
  constexpr double allocatorSlack = 1.25;
  const double tableBytes = allocatorSlack * TraveltimeTable::bytes(plan.grid, plan.tableReach);
  const int least = tablesPerBatch(plan);
  const double spare = memory.spareAfter(ImageSums::bytes(survey, plan) + least * tableBytes);
  return static_cast<int>(std::min<double>(least + spare / tableBytes, std::ssize(plan.tableOrigins)));
}

void warnIfBeyondModel(const KirchhoffPlan& plan, Progress progress) {
  const Interval image = plan.grid.columns.range();
  const Interval known = plan.model.xRange();
  if (std::min(image.high, known.high) - std::max(image.low, known.low) >= 0.75 * image.length()) return;
  if (plan.model.grid) {
    progress.warn(
        phrase("The model's grid runs from x = %1 to %2, and the image from %3 to %4. Beyond its ends the "
               "grid keeps the velocities of its edges.",
               known.low, known.high, image.low, image.high));
  } else {
    progress.warn(
        phrase("The model's interfaces run from x = %1 to %2, and the image from %3 to %4. Beyond their ends "
               "the interfaces are taken to level out.",
               known.low, known.high, image.low, image.high));
  }
}

}  // namespace

DepthImage migrateDepth(const Survey& survey, const VelocityModel& model, const DepthOptions& options,
                        Progress progress, const Resources& resources, const ImageListener& onGrowth,
                        SumsCheckpoint* checkpoint) {
  const bool prestack = survey.offsetRange().high > 0;
  if (prestack) requireLine(survey);
  const KirchhoffPlan plan(survey, model, resolved(options, survey, model));
  warnIfBeyondModel(plan, progress);
  TableCache tables(plan, tablesThatFit(survey, plan, resources.memory));
  ImageSums sums(survey, plan);

  const auto traceCount = static_cast<int>(plan.traces.size());
  const auto migrateBlock = [&](IndexRange block, Progress part) {
    for (int first = block.begin; first < block.end; first += ImageSums::batchSize) {
      part.report(static_cast<double>(first - block.begin) / block.size());
      const IndexRange batch{first, std::min(first + ImageSums::batchSize, block.end)};
      tables.prepare(batch);
      sums.add(batch, tables);
    }
    if (onGrowth) onGrowth([&] { return sums.image(1 + plan.grid.columns.count() / previewTraces); });
  };
  sumOverTeam(*resources.team, traceCount, tracesPerBlock(traceCount), migrateBlock, {sums.values()}, progress,
              checkpoint);
  if (!resources.team->leads()) return {};

  DepthImage result{.image = sums.image(), .settings = toSettings(plan.options)};
  if (prestack) result.gathers = sums.gathers();
  return result;
}

Survey zeroOffsetLine(std::shared_ptr<const Section> stack, std::string name) {
  if (stack->domain() != Domain::Time) throw Error(phrase("%1 is already in depth. Give a stack in time.", name));
  std::vector<TraceGeometry> traces(stack->traceCount());
  for (int i = 0; i < stack->traceCount(); ++i) {
    const Position ground{stack->x(i), 0, stack->stations()[i].z};
    traces[i] = {ground, ground, i + 1, i};
  }
  const Section& grid = *stack;
  return {std::move(name), grid.vertical(),   grid.unit(),
          grid.stations(), std::move(traces), std::make_shared<SectionTraces>(std::move(stack))};
}

}  // namespace nipwave
