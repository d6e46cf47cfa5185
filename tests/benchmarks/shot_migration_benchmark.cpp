// One shot of 200 traces by 1,000 samples, from its traces in memory to its sums in the image, on one thread.
// shots.cmake builds this file a second time, with the method's sources compiled as plain scalar code.
#include <benchmark/benchmark.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/migration/shots/facet_stack.hpp"
#include "nipwave/migration/shots/shot_migration.hpp"
#include "nipwave/migration/shots/shot_pipeline.hpp"
#include "tests/support/mirror_survey.hpp"

namespace nipwave {
namespace {

/// Planes evenly spaced down to the end of the record. Thirty leave no sample without an event.
Survey shotOver(int planes) {
  test::MirrorSurvey line{
      .planes = {}, .receivers = [](Position) { return test::receiverLine(-995, 995, 10); }, .time = {1000, 0.004}};
  for (int n = 1; n <= planes; ++n) line.planes.push_back({3800.0 * n / planes, 5 - 8.0 * n / planes});
  line.noise = 0.025;
  return line.survey();
}

void migrateOneShot(benchmark::State& state, SlopeEstimator estimator) {
  const ThreadLimit one(1);
  const Survey survey = shotOver(static_cast<int>(state.range(0)));
  const ShotOptions options = resolved({estimator}, survey);
  shots::FacetStack stack(*options.x, {}, survey.time());
  shots::ShotPipeline pipeline;
  for ([[maybe_unused]] auto turn : state) {
    if (const auto obstacle = pipeline.run(survey, 0, options)) state.SkipWithError(obstacle->c_str());
    stack.add({&pipeline.mapped()});
  }
  const SampleCounts& samples = pipeline.mapped().samples;
  state.counters["imaged"] = static_cast<double>(samples.imaged) / static_cast<double>(samples.total());
}

/// The share of traces that have a dipping plane within 8 ms, and the median error of its velocity, by peak over noise.
void placeInNoise(benchmark::State& state, SlopeEstimator estimator) {
  const test::MirrorSurvey line{
      .planes = {{1500, -8}},
      .sources = test::receiverLine(-2000, 2000, 200),
      .receivers = [](Position source) { return test::receiverLine(source.x - 995, source.x + 995, 10); },
      .time = {551, 0.004},
      .noise = 1 / static_cast<double>(state.range(0))};
  const Survey survey = line.survey();
  TimeImage result;
  for ([[maybe_unused]] auto turn : state) result = migrateShots(survey, {estimator, Sampling(101, 20, -1000)});
  double placed = 0;
  std::vector<double> errors;
  for (const Station& station : result.image[0].stations()) {
    const double time = line.planes[0].depthAt(station.x) / 1000;
    placed += std::abs(test::peakTime(result.image[0], station.x) - time) <= 0.008 ? 1 : 0;
    errors.push_back(std::abs(result.velocity[0](static_cast<int>(errors.size()), line.time.nearest(time)) / 2000 - 1));
  }
  state.counters["placed%"] = 100 * placed / static_cast<double>(errors.size());
  state.counters["velocity%"] = 100 * median(errors);
}

BENCHMARK_CAPTURE(placeInNoise, gradient, SlopeEstimator::Gradient)->Arg(40)->Arg(10)->Arg(3)->Arg(1)->Iterations(1);
BENCHMARK_CAPTURE(placeInNoise, robust, SlopeEstimator::Robust)->Arg(40)->Arg(10)->Arg(3)->Arg(1)->Iterations(1);
BENCHMARK_CAPTURE(migrateOneShot, gradient, SlopeEstimator::Gradient)->Arg(5)->Arg(30)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(migrateOneShot, robust, SlopeEstimator::Robust)->Arg(5)->Arg(30)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace nipwave

BENCHMARK_MAIN();
