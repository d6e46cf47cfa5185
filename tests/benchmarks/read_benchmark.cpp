#include <benchmark/benchmark.h>
#include <segyio/segy.h>
#include <unistd.h>

#include <fstream>
#include <map>
#include <random>

#include "nipwave/io/traces/survey_reader.hpp"
#include "tests/support/recorder_files.hpp"
#include "tests/support/seismic_file.hpp"

// Both readers open a file that is in the page cache, take the geometry from every trace header, and decode every
// trace to floats, on one thread.
namespace {

using namespace nipwave;

constexpr int shots = 150;
constexpr int channels = 120;
constexpr int samples = 1500;

class TemporaryLine {
 public:
  explicit TemporaryLine(int format)
      : path(std::filesystem::temp_directory_path() / ("nipwave-read-" + std::to_string(100 * getpid() + format))) {
    std::mt19937 random(1);
    std::vector<double> noise(samples);
    std::ranges::generate(noise, [&] { return std::normal_distribution(0.0, 1000.0)(random); });
    const test::RollingSpread spread{
        .shots = shots, .channels = channels, .samples = samples, .record = [&](double, double) {
          std::ranges::rotate(noise, noise.begin() + 7);
          return noise;
        }};
    std::ofstream(path, std::ios::binary) << spread.file(format).segy();
  }
  ~TemporaryLine() { unlink(path.c_str()); }

  std::filesystem::path path;
};

const std::filesystem::path& lineIn(const benchmark::State& state) {
  static std::map<int, TemporaryLine> lines;
  return lines.try_emplace(state.range(0), state.range(0)).first->second.path;
}

void readWithNipwave(benchmark::State& state) {
  const auto& path = lineIn(state);
  std::vector<float> trace(samples);
  for ([[maybe_unused]] auto run : state) {
    const Survey line = openSurvey(path);
    for (int i = 0; i < line.traceCount(); ++i) line.read(i, trace);
    benchmark::DoNotOptimize(trace.data());
  }
  state.SetBytesProcessed(state.iterations() * std::filesystem::file_size(path));
}

void readWithSegyio(benchmark::State& state) {
  const auto& path = lineIn(state);
  const int format = static_cast<int>(state.range(0));
  const int bytes = segy_trsize(format, samples);
  std::vector<float> trace(samples);
  std::vector<std::int16_t> integers(samples);
  void* const words = format == SEGY_SIGNED_SHORT_2_BYTE ? static_cast<void*>(integers.data()) : trace.data();
  for ([[maybe_unused]] auto run : state) {
    segy_file* file = segy_open(path.c_str(), "rb");
    segy_set_format(file, format);
    if (state.range(1) == 1) segy_mmap(file);
    for (int i = 0; i < shots * channels; ++i) {
      std::array<char, SEGY_TRACE_HEADER_SIZE> header{};
      segy_traceheader(file, i, header.data(), 3600, bytes);
      for (std::int32_t value = 0; const int byte : {9, 21, 37, 71, 73, 77, 81, 85})
        segy_get_field(header.data(), byte, &value);
      segy_readtrace(file, i, words, 3600, bytes);
      segy_to_native(format, samples, words);
      if (words != trace.data()) std::ranges::copy(integers, trace.begin());
      benchmark::DoNotOptimize(trace.data());
    }
    segy_close(file);
  }
  state.SetBytesProcessed(state.iterations() * std::filesystem::file_size(path));
}

/// A folder of SEG-2 records of 24 channels, from a spread that rolls along.
void openRecords(benchmark::State& state) {
  const auto folder = std::filesystem::temp_directory_path() / ("nipwave-records-" + std::to_string(getpid()));
  std::filesystem::create_directory(folder);
  for (int record = 1; record <= state.range(0); ++record) {
    test::Seg2File file{
        .strings = {"UNITS METERS", "SAMPLE_INTERVAL 0.001", "SOURCE_LOCATION " + std::to_string(2 * record)}};
    for (int channel = 1; channel <= 24; ++channel) {
      file.traces.push_back(
          {{"RECEIVER_LOCATION " + std::to_string(2 * (record + channel))}, std::vector<double>(500, channel)});
    }
    std::ofstream(folder / (std::to_string(record) + ".dat"), std::ios::binary) << file.bytes();
  }
  for ([[maybe_unused]] auto run : state) benchmark::DoNotOptimize(openSurvey(folder).traceCount());
  std::filesystem::remove_all(folder);
}

BENCHMARK(openRecords)->Arg(100)->Arg(1000)->Unit(benchmark::kMillisecond)->MeasureProcessCPUTime();
BENCHMARK(readWithNipwave)->ArgName("format")->Arg(1)->Arg(5)->Arg(3)->Unit(benchmark::kMillisecond);
BENCHMARK(readWithSegyio)
    ->ArgNames({"format", "mmap"})
    ->ArgsProduct({{1, 5, 3}, {0, 1}})
    ->Unit(benchmark::kMillisecond);

}  // namespace

BENCHMARK_MAIN();
