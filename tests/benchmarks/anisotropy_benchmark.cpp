// The speed of the eta analysis, and its errors and intervals against noise.
#include <benchmark/benchmark.h>

#include "nipwave/anisotropy/nmo.hpp"
#include "nipwave/anisotropy/scan.hpp"
#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/synthetic/eta_experiment.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave::vti {
namespace {

/// The greenhorn example: gathers of 100 traces with three events.
const Survey& greenhornLine() {
  static const Survey line = synthesize(example("greenhorn"));
  return line;
}

// In the timed benchmarks the argument is the number of threads.

void map(benchmark::State& state) {
  const ThreadLimit limit(static_cast<int>(state.range(0)));
  const EtaOptions options = resolved({}, greenhornLine());
  const FineGather gather(supergather(greenhornLine(), 0, 1, *options.maxOffset), *options.frequency);
  for ([[maybe_unused]] auto repeat : state) {
    benchmark::DoNotOptimize(semblanceMap(gather, {{0.7585, 2500, 0.34}}, options, LengthUnit::Metre));
  }
}

/// From the traces, with nothing given.
void wholeGather(benchmark::State& state) {
  const ThreadLimit limit(static_cast<int>(state.range(0)));
  const Survey& line = greenhornLine();
  for ([[maybe_unused]] auto repeat : state) benchmark::DoNotOptimize(analyseGather(line, {}));
}

/// What each step of a drag on the map costs.
void bothCorrections(benchmark::State& state) {
  const EtaOptions options = resolved({}, greenhornLine());
  const Section gather = greenhornLine().cmpGather(0);
  const std::vector<Moveout> events = correctionsOf(analyseGather(greenhornLine(), options));
  for ([[maybe_unused]] auto repeat : state) {
    for (const MoveoutLaw law : {MoveoutLaw::Hyperbolic, MoveoutLaw::Acoustic}) {
      benchmark::DoNotOptimize(correctNmo(gather, events, law, options));
    }
  }
}

void followAndStack(benchmark::State& state) {
  const ThreadLimit limit(static_cast<int>(state.range(0)));
  const Survey& line = greenhornLine();
  const EtaOptions options = resolved({}, line);
  const GatherAnalysis start = analyseGather(line, options);
  for ([[maybe_unused]] auto repeat : state) {
    benchmark::DoNotOptimize(nmoStack(line, MoveoutField(followEvents(line, start, options)), options));
  }
}

/// One noise realisation in each iteration; the argument is the signal-to-noise ratio in decibels. Counters are the
/// shares in percent with exactly one event, with more, and with an interval that holds the noise-free eta, and the
/// median departures from the noise-free values.
void noise(benchmark::State& state) {
  constexpr double eta = 0.2;
  const Estimate clean = analyseGather(shaleGather(eta), {}).events.at(0).estimate;
  std::vector<double> etaErrors;
  std::vector<double> velocityErrors;
  double covered = 0;
  double spurious = 0;
  int seed = 0;
  for ([[maybe_unused]] auto repeat : state) {
    const auto events = analyseGather(shaleGather(eta, {.snr = state.range(0), .noiseSeed = ++seed}), {}).events;
    spurious += events.size() > 1;
    if (events.size() != 1) continue;
    const Estimate& found = events[0].estimate;
    etaErrors.push_back(std::abs(found.eta.value - clean.eta.value));
    velocityErrors.push_back(100 * std::abs(found.vNmo.value / clean.vNmo.value - 1));
    covered += etaErrors.back() < found.eta.margin;
  }
  const auto single = static_cast<double>(etaErrors.size());
  state.counters = {{"one", 100 * single / seed},
                    {"more", 100 * spurious / seed},
                    {"covered", 100 * covered / std::max(single, 1.0)},
                    {"eta", median(etaErrors)},
                    {"velocity", median(velocityErrors)}};
}

void timed(benchmark::internal::Benchmark* run) { run->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond); }

BENCHMARK(map)->Apply(timed);
BENCHMARK(wholeGather)->Apply(timed);
BENCHMARK(followAndStack)->Apply(timed);
BENCHMARK(bothCorrections)->Unit(benchmark::kMillisecond);
BENCHMARK(noise)->Arg(6)->Arg(0)->Arg(-6)->Arg(-10)->Iterations(50)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace nipwave::vti

BENCHMARK_MAIN();
