#pragma once

#include <ctime>
#include <filesystem>

#include "nipwave/seismic/survey.hpp"

// What the CRS searches are measured against. An evaluation is one trace at one trial, in a five-sample window.
namespace nipwave::test {

/// The least CPU time that `work` takes in a few runs.
template <typename Work>
double cpuSeconds(Work work, int runs = 3) {
  double least = Interval::infinity;
  for (int run = 0; run < runs; ++run) {
    const std::clock_t start = std::clock();
    work();
    least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return least;
}

/// Evaluations a second of an exhaustive search in plain loops, over 13 CMPs of `survey`.
[[nodiscard]] double baselineRate(const Survey& survey);

/// Bytes a second that one core loads from its first-level cache, with its widest vectors.
[[nodiscard]] double loadPeak(bool aligned);
/// Operations a second of one core in fused multiply-adds, each counted as two.
[[nodiscard]] double fmaPeak();

}  // namespace nipwave::test
