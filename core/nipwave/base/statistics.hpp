#pragma once

#include <vector>

namespace nipwave {

/// The value below which `fraction` of the values lie, interpolated between ranks. Skips NaN; NaN if none is left.
[[nodiscard]] double quantile(std::vector<double> values, double fraction);
[[nodiscard]] double median(std::vector<double> values);
/// The standard deviation that the median absolute deviation implies for Gaussian noise; blind to outliers.
[[nodiscard]] double robustDeviation(std::vector<double> values);

/// Where the parabola through three neighbouring samples has its vertex, in samples from the middle one, within +-1.
[[nodiscard]] double vertexOffset(double before, double middle, double after);

}  // namespace nipwave
