#include "nipwave/seismic/smoothing.hpp"

namespace nipwave {
namespace {

/// The values are `count` rows of `width`; it averages over rows.
std::vector<float> blurredRows(std::span<const float> values, int width, double deviation) {
  const auto count = static_cast<int>(values.size() / width);
  const auto reach = static_cast<int>(std::min(2.5 * deviation + 0.5, count - 1.0));
  std::vector<float> sums(values.size()), weights(count);
  for (int shift = -reach; shift <= reach; ++shift) {
    const float weight = shift == 0 ? 1 : static_cast<float>(std::exp(-0.5 * std::pow(shift / deviation, 2)));
    const std::ptrdiff_t first = std::max(-shift, 0), end = std::min(count - shift, count);
    for (std::ptrdiff_t i = first * width; i < end * width; ++i) sums[i] += weight * values[i + shift * width];
    for (std::ptrdiff_t row = first; row < end; ++row) weights[row] += weight;
  }
  for (std::ptrdiff_t row = 0; row < count; ++row) {
    for (int i = 0; i < width; ++i) sums[row * width + i] /= weights[row];
  }
  return sums;
}

}  // namespace

std::vector<float> blurred(std::span<const float> trace, double deviation) { return blurredRows(trace, 1, deviation); }

void blur(Section& section, double acrossTraces, double alongTraces) {
  if (section.empty()) return;
  std::ranges::copy(blurredRows(section.values(), section.sampleCount(), acrossTraces), section.values().begin());
  for (int i = 0; i < section.traceCount(); ++i) {
    std::ranges::copy(blurred(section.trace(i), alongTraces), section.trace(i).begin());
  }
}

}  // namespace nipwave
