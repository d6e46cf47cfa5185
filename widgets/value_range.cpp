#include "widgets/value_range.hpp"

#include "nipwave/base/statistics.hpp"

namespace nipwave::gui {
namespace {

std::vector<double> liveValues(const Section& section, const Section* weight = nullptr, double leastWeight = 0) {
  constexpr size_t most = 60'000;
  const auto values = section.values();
  if (weight && weight->values().size() != values.size()) weight = nullptr;
  const size_t stride = values.size() / most + 1;
  std::vector<double> live;
  for (size_t first = 0, count = 0; first < values.size(); first += stride, ++count) {
    // Jittered, since an even stride can fall on the same sample of every trace.
    const size_t at = std::min(first + (count * 2654435761U >> 8U) % stride, values.size() - 1);
    const bool counts = !weight || weight->values()[at] >= leastWeight;
    if (counts && values[at] != 0 && std::isfinite(values[at])) live.push_back(values[at]);
  }
  return live;
}

}  // namespace

Interval symmetricRange(const Section& section, double percentile) {
  std::vector<double> sizes = liveValues(section);
  for (double& size : sizes) size = std::abs(size);
  const double clip = sizes.empty() ? 1 : quantile(std::move(sizes), percentile / 100);
  return {-clip, clip};
}

Interval typicalRange(const Section& section, const Section* weight, double leastWeight) {
  const std::vector<double> values = liveValues(section, weight, leastWeight);
  if (values.empty()) return {0, 1};
  const double tail = weight ? 0.02 : 0.002;
  const Interval range{quantile(values, tail), quantile(values, 1 - tail)};
  const double margin = range.length() > 0 ? 0 : 0.05 * std::abs(range.low);
  return {range.low - margin, range.high + margin};
}

Interval fadeRange(const Section& coherence) {
  const std::vector<double> values = liveValues(coherence);
  if (values.empty()) return {0, 1};
  const double strong = quantile(values, 0.99);
  const double noise = std::min(median(values), 0.4 * strong);
  return {std::lerp(noise, strong, 0.05), std::lerp(noise, strong, 0.5)};
}

}  // namespace nipwave::gui
