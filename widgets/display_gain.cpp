#include "widgets/display_gain.hpp"

#include "nipwave/base/parallel.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave::gui {
namespace {

void balanceForDisplay(std::span<float> samples) {
  // Of the trace's mean power: silent stretches are not raised to full scale.
  constexpr double floorShare = 1e-6;
  const int count = static_cast<int>(samples.size());
  const int reach = std::max(count / 16, 4);
  std::vector<double> energy(count + 1);
  for (int i = 0; i < count; ++i) energy[i + 1] = energy[i] + (std::isnan(samples[i]) ? 0 : std::pow(samples[i], 2));
  if (energy.back() == 0) return;
  for (int i = 0; i < count; ++i) {
    const int begin = std::max(i - reach, 0);
    const int end = std::min(i + reach + 1, count);
    samples[i] /= std::sqrt((energy[end] - energy[begin]) / (end - begin) + floorShare * energy.back() / count);
  }
}

}  // namespace

Section withDisplayAgc(const Section& section) {
  Section balanced = section;
  parallelFor(balanced.traceCount(), [&](int trace) { balanceForDisplay(balanced.trace(trace)); });
  return balanced;
}

bool fadesDownwards(const Section& section) {
  constexpr double visibleRange = 30;
  if (section.empty() || section.sampleCount() < 4) return false;
  std::vector<double> magnitudes;
  for (const float value : section.trace(section.traceCount() / 2)) magnitudes.push_back(std::abs(value));
  const auto quarter = magnitudes.begin() + section.sampleCount() / 4;
  const std::vector<double> late(quarter + section.sampleCount() / 4, magnitudes.end());
  return median(late) > 0 && *std::max_element(magnitudes.begin(), quarter) > visibleRange * quantile(late, 0.9);
}

}  // namespace nipwave::gui
