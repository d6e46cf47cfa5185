// Prestack depth migration of the syncline example on one thread, beside a plain loop over the same tables.
#include <benchmark/benchmark.h>
#include <hwy/targets.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/migration/depth/image_sums.hpp"
#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/migration/plain_kirchhoff.hpp"

namespace nipwave {
namespace {

Survey heldInMemory(const Survey& line) {
  const size_t length = line.time().count();
  std::vector<float> samples(line.traceCount() * length);
  for (int i = 0; i < line.traceCount(); ++i) line.read(i, std::span(samples).subspan(i * length, length));
  return line.withSource(tracesInMemory(std::move(samples)));
}

struct SynclineJob {
  ThreadLimit oneThread{1};
  Example definition = example("syncline");
  Survey line = heldInMemory(synthesize(definition));
  DepthOptions options = resolved({.x = Sampling::covering({1000, 9000}, 25), .z = Sampling::covering({0, 3000}, 5)},
                                  line, definition.model);
};

/// Reading, filtering and summing every trace, with all tables at hand.
template <typename Summation>
void overReadyTables(benchmark::State& state) {
  const SynclineJob job;
  const KirchhoffPlan plan(job.line, job.definition.model, job.options);
  const auto count = static_cast<int>(plan.traces.size());
  TableCache tables(plan, count);
  tables.prepare({0, count});
  for ([[maybe_unused]] const auto iteration : state) {
    Summation sums(job.line, plan);
    for (int first = 0; first < count; first += ImageSums::batchSize) {
      sums.add({first, std::min(first + ImageSums::batchSize, count)}, tables);
    }
    benchmark::DoNotOptimize(sums.image()(0, 0));
  }
}

/// In the vector instructions of the argument, which is one of Highway's targets.
void wholeMigration(benchmark::State& state, double beamWidth) {
  hwy::SetSupportedTargetsForTest(0);
  if ((hwy::SupportedTargets() & state.range(0)) == 0) return state.SkipWithError("This processor lacks them.");
  hwy::SetSupportedTargetsForTest(state.range(0));
  state.SetLabel(hwy::TargetName(state.range(0)));
  SynclineJob job;
  job.options.beamWidth = beamWidth;
  if (beamWidth > 0) job.options.offsetClasses = 3;  // a beam never spans two
  for ([[maybe_unused]] const auto iteration : state) {
    benchmark::DoNotOptimize(migrateDepth(job.line, job.definition.model, job.options));
  }
}

BENCHMARK(overReadyTables<test::PlainKirchhoff>)->Name("plain loop")->Unit(benchmark::kMillisecond);
BENCHMARK(overReadyTables<ImageSums>)->Name("vector loop")->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(wholeMigration, traces, 0)->Arg(HWY_AVX2)->Arg(HWY_AVX3)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(wholeMigration, beams, 400)->Arg(HWY_AVX2)->Arg(HWY_AVX3)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace nipwave

BENCHMARK_MAIN();
