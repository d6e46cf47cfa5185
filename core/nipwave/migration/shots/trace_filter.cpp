#include "nipwave/migration/shots/trace_filter.hpp"

#include <numeric>

#include "nipwave/base/statistics.hpp"
#include "nipwave/migration/shots/kernels.hpp"

namespace nipwave::shots {
namespace {

/// A Ricker wavelet with no mean, and a gain of 1 at `period`, in samples.
std::vector<float> bandTaps(double period) {
  const auto reach = static_cast<int>(std::ceil(period));
  std::vector<float> taps(2 * reach + 1);
  for (int k = -reach; k <= reach; ++k) {
    const double phase = std::pow(std::numbers::pi * k / period, 2);
    taps[k + reach] = static_cast<float>((1 - 2 * phase) * std::exp(-phase));
  }
  const float mean = std::reduce(taps.begin(), taps.end()) / static_cast<float>(taps.size());
  double gain = 0;
  for (int k = -reach; k <= reach; ++k) gain += (taps[k + reach] - mean) * std::cos(2 * std::numbers::pi * k / period);
  for (float& tap : taps) tap = static_cast<float>((tap - mean) / gain);
  return taps;
}

float peakOf(std::span<const float> trace) {
  return std::transform_reduce(
      trace.begin(), trace.end(), 0.0F, [](float a, float b) { return std::max(a, b); },
      [](float value) { return std::abs(value); });
}

/// A noisy channel weighs by the inverse of its power, once it peaks at twice what its neighbours do.
float trustIn(const std::vector<double>& peaks, int trace) {
  constexpr int reach = 3;
  const auto end = std::min<std::ptrdiff_t>(trace + reach + 1, std::ssize(peaks));
  const double usual = median({peaks.begin() + std::max(trace - reach, 0), peaks.begin() + end});
  return static_cast<float>(std::pow(std::clamp(2 * usual / peaks[trace], 1e-6, 1.0), 2));
}

}  // namespace

TraceFilter::TraceFilter(std::vector<float> taps, int samples)
    : taps_(std::move(taps)), padded_(samples + taps_.size()), shifted_(taps_.size()) {
  std::iota(shifted_.begin(), shifted_.end(), padded_.data());
}

TraceFilter TraceFilter::boxcar(double length, int samples) {
  const int taps = 2 * static_cast<int>(length / 2) + 1;
  return {std::vector(taps, 1.0F / static_cast<float>(taps)), samples};
}

void TraceFilter::apply(std::span<float> trace) {
  std::ranges::copy(trace, &padded_[taps_.size() / 2]);
  sumRows(shifted_, taps_, trace);
}

void filterToSignalBand(ShotRecord& record, double frequency) {
  // Far below any recorded signal. Dropping such values keeps their products from becoming slow denormal numbers.
  constexpr float silence = 1e-6F;
  const int count = record.spread.size();
  std::vector<double> peaks(count);
  for (int i = 0; i < count; ++i) peaks[i] = peakOf(record.traces.trace(i));
  // One gain serves the usual traces, as a gain of their own would vary with the noise and look like a gradient.
  const double usual = median(peaks);
  TraceFilter filter(bandTaps(1 / (frequency * record.time.step())), record.time.count());
  record.band.resize(count, record.time.count());
  record.trust.resize(count);
  for (int i = 0; i < count; ++i) {
    record.trust[i] = trustIn(peaks, i);
    const std::span<float> band = record.band.trace(i);
    const auto scale = static_cast<float>(std::max(usual, peaks[i] / 3));
    std::ranges::transform(record.traces.trace(i), band.begin(),
                           [scale](float value) { return (std::abs(value) > silence * scale ? value : 0) / scale; });
    filter.apply(band);
    for (float& value : band) value = std::abs(value) > silence ? value : 0;
  }
}

}  // namespace nipwave::shots
