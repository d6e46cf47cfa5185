#include <benchmark/benchmark.h>

#include "nipwave/horizons/proposals.hpp"
#include "nipwave/horizons/smoothing.hpp"
#include "nipwave/horizons/unfolding.hpp"
#include "tests/horizons/sections.hpp"

namespace nipwave {
namespace {

double foldedLayer(int layer, double x) { return 0.6 + 0.09 * layer + 0.2 * std::sin(x / 2000); }

/// 2,000 traces of 3,000 samples with 40 folded layers in noise.
StackedLine layeredSection(bool withAttributes) {
  test::Canvas canvas(2000, 3000);
  for (int layer = 0; layer < 40; ++layer) {
    const auto time = [=](double x) { return foldedLayer(layer, x); };
    canvas.event(time, std::cos(layer * layer) > 0 ? 1 : -0.7);
    if (withAttributes) canvas.attributes(time);
  }
  return std::move(canvas.noise(0.2).line);
}

/// From a click to a horizon, with the look at the section's spectrum that the window makes only once.
void trackOneHorizon(benchmark::State& state) {
  const StackedLine line = layeredSection(state.range(0) != 0);
  for ([[maybe_unused]] auto pass : state)
    state.counters["picks"] = trackSeeds(line, {{"H", 25000, foldedLayer(20, 25000)}}).front().picks.size();
}

void previewUnderTheCursor(benchmark::State& state) {
  const StackedLine line = layeredSection(true);
  const Tracker tracker(line);
  for ([[maybe_unused]] auto pass : state)
    state.counters["picks"] = tracker.branchesFrom(25000, foldedLayer(20, 25000)).front().size();
}

void proposeAmongFortyLayers(benchmark::State& state) {
  const StackedLine line = layeredSection(true);
  for ([[maybe_unused]] auto pass : state) state.counters["horizons"] = proposeHorizons(Tracker(line)).size();
}

void unfoldAndSmooth(benchmark::State& state) {
  Horizon horizon{"H", test::normalRays(test::troughs({10000, 25000, 40000}), 50000)};
  for (Pick& pick : horizon.picks) pick.branch = 0;
  for ([[maybe_unused]] auto pass : state)
    state.counters["picks"] = smoothed(picksAt(horizon, unfoldingOrder(horizon))).size();
}

BENCHMARK(trackOneHorizon)->ArgName("attributes")->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond);
BENCHMARK(previewUnderTheCursor)->Unit(benchmark::kMillisecond);
BENCHMARK(proposeAmongFortyLayers)->Unit(benchmark::kMillisecond);
BENCHMARK(unfoldAndSmooth)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace nipwave

BENCHMARK_MAIN();
