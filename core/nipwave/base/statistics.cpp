#include "nipwave/base/statistics.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "nipwave/base/units.hpp"

namespace nipwave {

double quantile(std::vector<double> values, double fraction) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  if (values.empty()) return absent;
  const double rank = fraction * static_cast<double>(values.size() - 1);
  const auto below = values.begin() + static_cast<std::ptrdiff_t>(rank);
  std::ranges::nth_element(values, below);
  const double between = rank - std::floor(rank);
  return between == 0 ? *below : std::lerp(*below, *std::min_element(below + 1, values.end()), between);
}

double median(std::vector<double> values) { return quantile(std::move(values), 0.5); }

double robustDeviation(std::vector<double> values) {
  constexpr double gaussianScale = 1.4826;
  const double centre = median(values);
  for (double& value : values) value = std::abs(value - centre);
  return gaussianScale * median(std::move(values));
}

double innerProduct(std::span<const double> a, std::span<const double> b) {
  return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

double likeness(std::span<const double> a, std::span<const double> b, double ifSilent) {
  const double scale = std::sqrt(innerProduct(a, a) * innerProduct(b, b));
  return scale > 0 ? innerProduct(a, b) / scale : ifSilent;
}

double vertexOffset(double before, double middle, double after) {
  const double curvature = before - 2 * middle + after;
  return curvature == 0 ? 0 : std::clamp((before - after) / (2 * curvature), -1.0, 1.0);
}

}  // namespace nipwave
