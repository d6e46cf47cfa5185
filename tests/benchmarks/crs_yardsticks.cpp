#include "tests/benchmarks/crs_yardsticks.hpp"

#include <benchmark/benchmark.h>

#include <array>
#include <cstring>

namespace nipwave::test {
namespace {

#if defined(__AVX512F__)
constexpr int vectorBytes = 64;
#elif defined(__AVX2__)
constexpr int vectorBytes = 32;
#else
constexpr int vectorBytes = 16;
#endif
using WideFloats = float __attribute__((vector_size(vectorBytes)));
using WideIntegers = unsigned __attribute__((vector_size(vectorBytes)));

/// Times are in samples.
struct PlainAperture {
  int length = 0;
  std::vector<float> samples;
  std::vector<float> m;
  std::vector<float> h2;

  [[nodiscard]] float semblance(float t0, float a, float b, float c) const {
    std::array<float, 5> stack{};
    float energy = 0;
    int fold = 0;
    for (size_t trace = 0; trace < m.size(); ++trace) {
      const float linear = t0 + a * m[trace];
      const float t = std::sqrt(std::max(0.0F, linear * linear + b * m[trace] * m[trace] + c * h2[trace]));
      const auto centre = static_cast<int>(t);
      if (centre < 2 || centre + 3 >= length) continue;
      const float late = t - static_cast<float>(centre);
      const float* window = samples.data() + trace * length + centre - 2;
      for (size_t lag = 0; lag < stack.size(); ++lag) {
        const float amplitude = window[lag] + late * (window[lag + 1] - window[lag]);
        stack[lag] += amplitude;
        energy += amplitude * amplitude;
      }
      ++fold;
    }
    float coherent = 0;
    for (const float amplitude : stack) coherent += amplitude * amplitude;
    return energy > 0 ? coherent / (static_cast<float>(fold) * energy) : 0;
  }
};

}  // namespace

double baselineRate(const Survey& survey) {
  PlainAperture aperture{survey.time().count()};
  const int middle = survey.cmpCount() / 2;
  for (int cmp = middle - 6; cmp <= middle + 6; ++cmp) {
    const Section gather = survey.cmpGather(cmp);
    aperture.samples.insert(aperture.samples.end(), gather.values().begin(), gather.values().end());
    for (const Station& trace : gather.stations()) {
      aperture.m.push_back(survey.stations()[cmp].x - survey.stations()[middle].x);
      aperture.h2.push_back(trace.x * trace.x / 4);
    }
  }
  // Every fifth node of the 61 x 11 x 60 grid along each axis.
  constexpr int dips = 13;
  constexpr int curvatures = 3;
  constexpr int moveouts = 12;
  const double dt = survey.time().step();
  const double seconds = cpuSeconds([&] {
    for (int sample = 0; sample < aperture.length; ++sample) {
      float best = 0;
      for (int i = 0; i < dips * curvatures * moveouts; ++i) {
        const int dip = i % dips - 6;
        const int curvature = i / dips % curvatures - 1;
        const int moveout = i / (dips * curvatures) + 1;
        best = std::max(best, aperture.semblance(sample, 1.5e-4 * dip / dt, 4e-7 * curvature / (dt * dt),
                                                 1.7e-7 * moveout / (dt * dt)));
      }
      benchmark::DoNotOptimize(best);
    }
  });
  return static_cast<double>(aperture.samples.size()) * dips * curvatures * moveouts / seconds;
}

double loadPeak(bool aligned) {
  constexpr int bytes = 16384;
  constexpr int passes = 500000;
  alignas(64) std::array<char, bytes + 64> memory{};
  const char* start = memory.data() + (aligned ? 0 : 4);
  const double seconds = cpuSeconds([&] {
    std::array<WideIntegers, 8> sums{};
    for (int pass = 0; pass < passes; ++pass) {
      benchmark::DoNotOptimize(start);
      for (int at = 0; at < bytes; at += sizeof(sums)) {
        for (size_t i = 0; i < sums.size(); ++i) {
          WideIntegers loaded;
          std::memcpy(&loaded, start + at + i * vectorBytes, vectorBytes);
          sums[i] += loaded;
        }
      }
    }
    WideIntegers total{};
    for (const WideIntegers& sum : sums) total += sum;
    benchmark::DoNotOptimize(total);
  });
  return static_cast<double>(bytes) * passes / seconds;
}

double fmaPeak() {
  constexpr int chains = 12;
  constexpr int passes = 20000000;
  WideFloats factor = WideFloats{} + 0.999F;
  benchmark::DoNotOptimize(factor);
  const double seconds = cpuSeconds([factor] {
    std::array<WideFloats, chains> values{};
    for (int i = 0; i < chains; ++i) values[i] = factor + static_cast<float>(i);
    for (int pass = 0; pass < passes; ++pass) {
      for (WideFloats& value : values) value = value * factor + factor;
    }
    WideFloats total{};
    for (const WideFloats& value : values) total += value;
    benchmark::DoNotOptimize(total);
  });
  return 2.0 * chains * passes * vectorBytes / sizeof(float) / seconds;
}

}  // namespace nipwave::test
