// Time and peak memory of the long commands on a production line: 120-fold, CMPs 12.5 m apart, 4 s at 4 ms, in shot
// order. The argument is its length in kilometres; at 100 it takes 4.1 GB in the temporary folder. The whole job runs
// on the raw example instead, which needs conditioning.
#include <benchmark/benchmark.h>
#include <sys/wait.h>
#include <unistd.h>

#include "nipwave/io/models/model_file.hpp"
#include "nipwave/io/traces/segy_writer.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/support/files.hpp"
#include "tests/support/process.hpp"

namespace nipwave {
namespace {

Example productionLine() {
  Example line = example("gradient");
  line.acquisition = {Sampling::covering({0, 10000}, 12.5), 25, {}, Sampling::covering({0, 4}, 0.004)};
  for (int channel = 1; channel <= 120; ++channel) {
    line.acquisition.offsets.insert(line.acquisition.offsets.end(), {-25.0 * channel, 25.0 * channel});
  }
  std::ranges::sort(line.acquisition.offsets);
  return line;
}

/// Made by a process of its own, since a program's peak memory starts from that of its parent.
void writeLine(const test::ScratchFolder& folder, const Example& definition, double length) {
  if (const pid_t child = fork(); child != 0) {
    waitpid(child, nullptr, 0);
    return;
  }
  writeSurvey(folder / "line.sgy", synthesize(definition, {.length = length}), {});
  writeModel(folder / "model.json", definition.model);
  _exit(0);
}

/// Over flat layers, which have no seam where a long line repeats its shots.
Example rawLine() {
  Example line = example("raw");
  for (Layer& layer : line.model.layers) layer.base = Interface({0, 1e4}, std::vector(2, layer.base.depthAt(0)));
  return line;
}

void measure(benchmark::State& state, const std::string& command) {
  const test::ScratchFolder folder;
  writeLine(folder, command == "process" ? rawLine() : productionLine(), 1000.0 * static_cast<double>(state.range(0)));
  std::vector<std::string> words{command, folder / "line.sgy", "--out", folder / "out", "--memory", "1G"};
  if (command == "stack") {
    words.insert(words.end(), {"--v0", "1500", "--vmin", "1400", "--vmax", "4000", "--midpoint-aperture", "150"});
  } else if (command == "migrate-depth") {
    words.insert(words.end(), {"--model", folder / "model.json", "--z", "0:3000:10"});
  }
  for ([[maybe_unused]] auto pass : state) {
    const test::Outcome outcome = test::runCli(words);
    if (outcome.status != 0) {
      state.SkipWithError(outcome.err.c_str());
      break;
    }
    state.counters["core_seconds"] = outcome.cpuSeconds;
    state.counters["peak_MB"] = outcome.peakBytes / 1e6;
  }
  state.counters["line_GB"] = static_cast<double>(std::filesystem::file_size(folder / "line.sgy")) / 1e9;
}

void onceAtEachLength(benchmark::internal::Benchmark* run) {
  run->ArgName("km")->Arg(10)->Arg(100)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
}

BENCHMARK_CAPTURE(measure, stack, "stack")->Apply(onceAtEachLength);
BENCHMARK_CAPTURE(measure, migrate_depth, "migrate-depth")->Apply(onceAtEachLength);
BENCHMARK_CAPTURE(measure, migrate_shots, "migrate-shots")->Apply(onceAtEachLength);
BENCHMARK_CAPTURE(measure, process, "process")->Apply(onceAtEachLength);

}  // namespace
}  // namespace nipwave

BENCHMARK_MAIN();
