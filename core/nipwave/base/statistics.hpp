#pragma once

#include <span>
#include <vector>

namespace nipwave {

/// The value below which `fraction` of the values lie, interpolated between ranks. Skips NaN; NaN if none is left.
[[nodiscard]] double quantile(std::vector<double> values, double fraction);
[[nodiscard]] double median(std::vector<double> values);
/// The standard deviation that the median absolute deviation implies for Gaussian noise; blind to outliers.
[[nodiscard]] double robustDeviation(std::vector<double> values);

[[nodiscard]] double innerProduct(std::span<const double> a, std::span<const double> b);
/// The correlation of two waveforms, from -1 to 1, with no mean taken away.
[[nodiscard]] double likeness(std::span<const double> a, std::span<const double> b, double ifSilent = 0);

/// Where the parabola through three neighbouring samples has its vertex, in samples from the middle one, within +-1.
[[nodiscard]] double vertexOffset(double before, double middle, double after);

}  // namespace nipwave
