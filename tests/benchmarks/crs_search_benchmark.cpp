// The speed of the CRS searches on the syncline example, as Markdown tables.
// Usage: crs-search-benchmark [PEER], with PEER the OpenMP CRS program of hpg-cepetro/IPDPS-CRS-CMP-code.
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <random>

#include "nipwave/base/error.hpp"
#include "nipwave/crs/inspection.hpp"
#include "nipwave/crs/search.hpp"
#include "nipwave/crs/stack.hpp"
#include "nipwave/synthetic/examples.hpp"
#include "tests/benchmarks/crs_yardsticks.hpp"

namespace nipwave::test {
namespace {

constexpr int gridNodes = 61 * 11 * 60;
constexpr int halfWidthInCmps = 6;
const CrsOptions benchmarked{.v0 = 1500, .midpointAperture = 150, .maxOffset = 1200, .vMin = 1400, .vMax = 4000};

Survey inMemory(const Survey& survey) {
  const size_t length = survey.time().count();
  std::vector<float> samples(survey.traceCount() * length);
  for (int i = 0; i < survey.traceCount(); ++i) survey.read(i, std::span(samples).subspan(i * length, length));
  return survey.withSource(tracesInMemory(std::move(samples)));
}

/// Of one trial at every sample of `cmps`, were they all of the line.
double evaluations(const Survey& survey, IndexRange cmps) {
  double traces = 0;
  for (int cmp = cmps.begin; cmp < cmps.end; ++cmp) {
    const int end = std::min(cmps.end, cmp + halfWidthInCmps + 1);
    for (int other = std::max(cmps.begin, cmp - halfWidthInCmps); other < end; ++other) {
      traces += static_cast<double>(survey.cmpTraces(other).size());
    }
  }
  return traces * survey.time().count();
}

/// For the whole line, from a run on `cmps` of its CMPs and `share` of its times.
double searchSeconds(const Survey& survey, CrsOptions options, int cmps, double share = 1) {
  const int first = survey.stations()[(survey.cmpCount() - cmps) / 2].cdp;
  options.cdp = {1.0 * first, first + cmps - 1.0};
  const Interval times = survey.time().range();
  options.time = {times.centre() - share * times.length() / 2, times.centre() + share * times.length() / 2};
  const double searched = crs::Plan(options, survey).searched.size();
  const double seconds = cpuSeconds([&] { static_cast<void>(crsStack(survey, options)); });
  return seconds * survey.cmpCount() / cmps * (share < 1 ? survey.time().count() / searched : 1);
}

void writeSu(const std::filesystem::path& path, const Survey& survey, IndexRange cmps) {
  std::ofstream file(path, std::ios::binary);
  std::vector<float> samples(survey.time().count());
  for (int cmp = cmps.begin; cmp < cmps.end; ++cmp) {
    for (const int trace : survey.cmpTraces(cmp)) {
      std::array<char, 240> header{};
      const auto put = [&](int byte, auto value) { std::memcpy(&header[byte - 1], &value, sizeof value); };
      put(21, std::int32_t{survey.stations()[cmp].cdp});
      put(73, static_cast<std::int32_t>(survey.traces()[trace].source.x));
      put(81, static_cast<std::int32_t>(survey.traces()[trace].receiver.x));
      put(115, static_cast<std::uint16_t>(samples.size()));
      put(117, static_cast<std::uint16_t>(std::lround(survey.time().step() * 1e6)));
      survey.read(trace, samples);
      file.write(header.data(), header.size());
      file.write(reinterpret_cast<const char*>(samples.data()), std::ssize(std::as_bytes(std::span(samples))));
    }
  }
}

/// Evaluations a second on one thread, from 25 CMPs and a grid of 13 x 3 x 12.
double peerRate(const std::filesystem::path& program, const Survey& survey) {
  std::string folder = std::filesystem::temp_directory_path() / "crs-peer-XXXXXX";
  if (mkdtemp(folder.data()) == nullptr) throw Error("No scratch folder can be made for the peer.");
  const IndexRange cmps{survey.cmpCount() / 2 - 12, survey.cmpCount() / 2 + 13};
  writeSu(folder + "/line.su", survey, cmps);
  std::vector<std::string> words{std::filesystem::absolute(program)};
  for (const char* word :
       {"-a0", "-9e-4", "-a1", "9e-4", "-na",  "13",  "-b0",  "-4e-7", "-b1",  "4e-7",  "-nb", "3", "-c0", "2.5e-7",
        "-c1", "2e-6",  "-nc", "12",   "-aph", "600", "-apm", "150",   "-tau", "0.009", "-v",  "0", "-i",  "line.su"}) {
    words.emplace_back(word);
  }
  std::vector<char*> arguments(words.size() + 1);
  std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
  setenv("OMP_NUM_THREADS", "1", 1);
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
  pid_t child = 0;
  int status = 1;
  rusage usage{};
  if (posix_spawn(&child, arguments[0], &actions, nullptr, arguments.data(), environ) == 0) {
    wait4(child, &status, 0, &usage);
  }
  posix_spawn_file_actions_destroy(&actions);
  std::filesystem::remove_all(folder);
  if (status != 0) throw Error(program.string() + " did not run.");
  return evaluations(survey, cmps) * 13 * 3 * 12 / (usage.ru_utime.tv_sec + 1e-6 * usage.ru_utime.tv_usec);
}

void printSearches(const Survey& survey, const char* peer) {
  const ThreadLimit oneThread(1);
  const double work = evaluations(survey, {0, survey.cmpCount()}) * gridNodes;
  const double baseline = work / baselineRate(survey);
  const auto row = [&](const std::string& name, double seconds) {
    std::printf("| %s | %.*f | %.*f |\n", name.c_str(), seconds < 100 ? 2 : 0, seconds,
                baseline < 100 * seconds ? 1 : 0, baseline / seconds);
    std::fflush(stdout);
  };
  const auto with = [](auto change) {
    CrsOptions options = benchmarked;
    change(options);
    return options;
  };
  const int all = survey.cmpCount();
  std::printf("| One thread | CPU seconds for the line | Times the baseline |\n|---|--:|--:|\n");
  row("baseline (scaled up)", baseline);
  if (peer != nullptr) row("peer (scaled up)", work / peerRate(peer, survey));
  row("exhaustive (scaled up)",
      searchSeconds(survey, with([](auto& o) { o.search = CrsSearch::Exhaustive; }), 1, 0.05));
  row("vfsa (scaled up)", searchSeconds(survey, with([](auto& o) { o.search = CrsSearch::Vfsa; }), 3));
  row("sequential", searchSeconds(survey, with([](auto& o) { o.search = CrsSearch::Sequential; }), all));
  row("global, `--continuity`", searchSeconds(survey, with([](auto& o) { o.continuity = true; }), all));
  row("global, `--events 2`", searchSeconds(survey, with([](auto& o) { o.events = 2; }), all));
  for (const std::string& target : crs::vectorTargets()) {
    const crs::VectorTargetChoice choice(target);
    row("global, " + target, searchSeconds(survey, benchmarked, target == "SCALAR" ? all / 4 : all));
  }
}

double clockSeconds(const std::function<void()>& work, int runs) {
  double least = Interval::infinity;
  for (int run = 0; run < runs; ++run) {
    const auto start = std::chrono::steady_clock::now();
    work();
    least = std::min(least, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
  }
  return least;
}

void printThreads(const Survey& survey) {
  const auto onThreads = [&](int threads) {
    const ThreadLimit limit(threads);
    return clockSeconds([&] { static_cast<void>(crsStack(survey, benchmarked)); }, 5);
  };
  const double one = onThreads(1);
  std::printf("\n| Threads | Seconds by the clock | Speed-up |\n|--:|--:|--:|\n| 1 | %.2f | 1 |\n", one);
  for (int threads = 2; threads <= threadCount(); threads *= 2) {
    const double seconds = onThreads(threads);
    std::printf("| %d | %.2f | %.2f |\n", threads, seconds, one / seconds);
  }
}

/// Bytes a second, on shifts like those of 13 CMPs at 41 dips and 3 bends.
double scanRate() {
  constexpr int rows = 13;
  constexpr int rowLength = 240;
  constexpr int dips = 41;
  constexpr int knots = 32;
  constexpr int repeats = 50000;
  const std::vector<crs::Packed> stacks(rows * rowLength, 1);
  const std::vector<float> penalties(3);
  std::vector<std::int32_t> shifts(dips * penalties.size() * rows);
  std::minstd_rand random(1);
  for (size_t i = 0; i < shifts.size(); ++i) shifts[i] = i % rows * rowLength + random() % (rowLength - knots);
  std::vector<float> score(dips * knots);
  std::vector<std::int32_t> bend(score.size());
  const crs::ScanQuery query{stacks.data(), shifts.data(), rows, dips, 3 * rows, penalties, 1, knots};
  const double seconds = cpuSeconds([&] {
    for (int i = 0; i < repeats; ++i) crs::scanDips(query, score.data(), bend.data());
  });
  return 1.0 * repeats * shifts.size() * knots * sizeof(crs::Packed) / seconds;
}

/// Traces a second, in an 11-sample window.
double semblanceRate(const Survey& survey) {
  constexpr int repeats = 300000;
  const crs::Plan plan(benchmarked, survey);
  crs::CmpWindow<crs::Gather> gathers;
  gathers.advance({90, 111}, [&](int cmp) { return crs::Gather(survey, cmp, plan); });
  crs::Aperture aperture(plan, gathers, survey.stations(), 100);
  const double seconds = cpuSeconds([&] {
    for (int i = 0; i < repeats; ++i) aperture.measure({1.5, 1e-6 * (i % 100), 0, 1e-6});
  });
  return 1.0 * repeats * 13 * survey.maxFold() / seconds;
}

void printKernels(const Survey& survey) {
  const double aligned = loadPeak(true);
  const double unaligned = loadPeak(false);
  const double fma = fmaPeak();
  std::printf("\nPeaks of one core: %.0f GB/s of aligned loads, %.0f GB/s of unaligned loads, %.0f GFLOP/s.\n\n",
              aligned / 1e9, unaligned / 1e9, fma / 1e9);
  std::printf("| Kernel | GB/s | Of the aligned peak | Of the unaligned peak |\n|---|--:|--:|--:|\n");
  const auto row = [&](const char* name, double bytes) {
    std::printf("| %s | %.0f | %.0f%% | %.0f%% |\n", name, bytes / 1e9, 100 * bytes / aligned, 100 * bytes / unaligned);
  };
  row("scan of partial stacks", scanRate());
  const double traces = semblanceRate(survey);
  row("prestack semblance", traces * 2 * crs::mostLanes * sizeof(float));
  // Seven operations for each of 11 samples: the interpolation, the weight, the sum and the energy.
  std::printf("\nPrestack semblance does %.0f GFLOP/s of useful work, %.0f%% of the peak.\n", 77 * traces / 1e9,
              100 * 77 * traces / fma);
}

void printInspection() {
  const Example dip = example("dip");
  const Survey survey = inMemory(synthesize(dip));
  const CrsOptions options = resolved(fromSettings<CrsOptions>(dip.stack), survey);
  const auto inspect = [&] {
    using enum CrsParameter;
    const CrsInspector inspector(survey, options, survey.cmpCount() / 2);
    const CrsSurface surface{2.58, 1.7e-4, 0, 1e-6};
    for (const auto& [across, down] : {std::pair(A, C), std::pair(A, B), std::pair(B, C)}) {
      static_cast<void>(inspector.map(surface, across, down));
    }
    static_cast<void>(inspector.cmpSearch(surface.t0));
    static_cast<void>(inspector.gathers(surface, true, 7));
  };
  std::printf("\nInspecting a sample of the dip example (372 traces, three maps): %.0f ms by the clock.\n",
              1000 * clockSeconds(inspect, 5));
}

}  // namespace
}  // namespace nipwave::test

int main(int argc, char** argv) {
  using namespace nipwave;
  try {
    const Survey survey = test::inMemory(synthesize(example("syncline")));
    test::printSearches(survey, argc > 1 ? argv[1] : nullptr);
    test::printThreads(survey);
    test::printKernels(survey);
    test::printInspection();
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("Peak memory of this whole run: %ld MB.\n", usage.ru_maxrss / 1024);
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
