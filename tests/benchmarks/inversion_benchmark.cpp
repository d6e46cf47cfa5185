// The inversion's speed, and its error against pick noise and against a wrong v0.
#include <benchmark/benchmark.h>

#include "nipwave/base/statistics.hpp"
#include "nipwave/inversion/invert.hpp"
#include "nipwave/model/comparison.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/model_picks.hpp"

namespace nipwave {
namespace {

const Sampling midpoints(401, 25);

void speed(benchmark::State& state, const char* name, InversionMethod method) {
  const LayeredModel truth = example(name).model;
  auto picks = test::withPickNoise(test::exactPicks(truth, midpoints), 1, 1);
  const InversionOptions options{.v0 = truth.layers[0].law.v0, .method = method};
  for ([[maybe_unused]] auto repeat : state) benchmark::DoNotOptimize(invert(picks, options));
}

/// Inverts one noise realisation in each iteration. Counters are the median over them of the worst error from 1 to
/// 9 km, in percent, and the share of depths within two standard deviations.
void measureError(benchmark::State& state, const char* name, double noise, InversionOptions options, double v0Factor) {
  const LayeredModel truth = example(name).model;
  auto exact = test::exactPicks(truth, midpoints);
  options.v0 = truth.layers[0].law.v0 * v0Factor;
  // A stack measures slopes and moveouts, and turns them into beta and K_NIP with the v0 that it is given.
  for (Horizon& horizon : exact) {
    for (Pick& pick : horizon.picks) {
      const double beta = std::asin(v0Factor * std::sin(radians(pick.beta)));
      pick.kNip *= v0Factor * std::pow(std::cos(radians(pick.beta)) / std::cos(beta), 2);
      pick.beta = degrees(beta);
    }
  }
  std::vector<double> depths;
  std::vector<double> velocities;
  double covered = 0;
  double samples = 0;
  for ([[maybe_unused]] auto repeat : state) {
    const LayeredModel model = invert(test::withPickNoise(exact, noise, depths.size()), options).model;
    const auto differences = layerDifferences(model, truth, {1000, 9000});
    depths.push_back(std::ranges::max(differences, {}, &LayerDifference::depth).depth);
    velocities.push_back(std::ranges::max(differences, {}, &LayerDifference::velocity).velocity);
    for (int layer = 0; layer < model.layerCount(); ++layer) {
      const Interface& base = model.layers[layer].base;
      for (size_t i = 0; i < base.x().size(); ++i, ++samples) {
        covered += std::abs(base.z()[i] - truth.layers[layer].base.depthAt(base.x()[i])) < 2 * base.sigmaZ()[i];
      }
    }
  }
  state.counters = {{"depth", median(depths)}, {"velocity", median(velocities)}, {"covered", 100 * covered / samples}};
}

/// The argument is the noise in percent of the usual.
void noise(benchmark::State& state, const char* name, LawKind law, InversionMethod method) {
  measureError(state, name, static_cast<double>(state.range(0)) / 100, {.velocity = law, .method = method}, 1);
}

/// The argument is v0 in percent of the true one.
void wrongV0(benchmark::State& state, bool solveFirst) {
  measureError(state, "syncline", 1, {.solveFirst = solveFirst, .velocity = LawKind::Constant},
               static_cast<double>(state.range(0)) / 100);
}

void noiseLevels(benchmark::internal::Benchmark* run) { run->ArgsProduct({{0, 50, 100, 200, 400}})->Iterations(20); }
void v0Errors(benchmark::internal::Benchmark* run) { run->ArgsProduct({{90, 95, 98, 102, 105, 110}})->Iterations(10); }

BENCHMARK_CAPTURE(speed, syncline_joint, "syncline", InversionMethod::Joint)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(speed, syncline_stripping, "syncline", InversionMethod::Stripping)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(speed, lateral_joint, "lateral", InversionMethod::Joint)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(noise, syncline_joint, "syncline", LawKind::Constant, InversionMethod::Joint)->Apply(noiseLevels);
BENCHMARK_CAPTURE(noise, lateral_joint, "lateral", LawKind::Full, InversionMethod::Joint)->Apply(noiseLevels);
BENCHMARK_CAPTURE(noise, lateral_stripping, "lateral", LawKind::Full, InversionMethod::Stripping)->Apply(noiseLevels);
BENCHMARK_CAPTURE(wrongV0, known_first, false)->Apply(v0Errors);
BENCHMARK_CAPTURE(wrongV0, solved_first, true)->Apply(v0Errors);

}  // namespace
}  // namespace nipwave

BENCHMARK_MAIN();
