// Operators of the flow on one thread, over a marine line that is held in memory.
#include <benchmark/benchmark.h>

#include "nipwave/base/parallel.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave {
namespace {

/// The raw example with 120 channels and 750 samples, at a fold of 60.
const Survey& denseLine() {
  static const Survey line = [] {
    Example definition = example("raw");
    definition.acquisition = {Sampling::covering({0, 1500}, 12.5), 25, {}, {750, 0.004}};
    for (int channel = 0; channel < 120; ++channel) definition.acquisition.offsets.push_back(100 + 25 * channel);
    const Survey modelled = synthesize(definition);
    const size_t length = modelled.time().count();
    std::vector<float> samples(modelled.traceCount() * length);
    for (int i = 0; i < modelled.traceCount(); ++i) modelled.read(i, std::span(samples).subspan(i * length, length));
    return modelled.withSource(tracesInMemory(std::move(samples)));
  }();
  return line;
}

void applying(benchmark::State& state, const char* flow) {
  const ThreadLimit oneThread(1);
  const Conditioning plan = planConditioning(denseLine(), {.flow = flow});
  std::vector<float> samples(denseLine().time().count());
  for ([[maybe_unused]] const auto iteration : state) {
    const Survey line = conditioned(denseLine(), plan);
    for (int trace = 0; trace < line.traceCount(); ++trace) line.read(trace, samples);
    benchmark::DoNotOptimize(samples);
  }
  state.SetItemsProcessed(state.iterations() * denseLine().traceCount());
}

void choosing(benchmark::State& state) {
  const ThreadLimit oneThread(1);
  const Survey& line = denseLine();
  for ([[maybe_unused]] const auto iteration : state) benchmark::DoNotOptimize(planConditioning(line, {}));
}

BENCHMARK_CAPTURE(applying, deconvolution, "[spiking-deconvolution]\nlength = 0.16");
BENCHMARK_CAPTURE(applying, fk, "[fk-filter]\nvelocity = 1000");
BENCHMARK_CAPTURE(applying, radon, "[radon]\nmoveouts = -0.12:0.588:0.012\ncut = 0.08\nmax-frequency = 60");
BENCHMARK_CAPTURE(applying, groundRoll, "[ground-roll]\nvelocities = 5:700,25:450");
BENCHMARK_CAPTURE(applying, surfaceMultiples, "[surface-multiples]");
BENCHMARK(choosing);

}  // namespace
}  // namespace nipwave

BENCHMARK_MAIN();
