#include "nipwave/inversion/noise.hpp"

#include <algorithm>
#include <numeric>

#include "nipwave/base/statistics.hpp"

namespace nipwave::inversion {
namespace {

/// The sum of the autocorrelation over all lags, as far as it stands out from chance.
double correlationLength(const std::vector<double>& series) {
  constexpr double fewestIndependent = 6;
  const auto count = static_cast<double>(series.size());
  const double energy = std::inner_product(series.begin(), series.end(), series.begin(), 0.0);
  const double longest = std::max(count / fewestIndependent, 1.0);
  double length = 1;
  for (auto lagged = series.begin() + 1; lagged < series.end() && length < longest; ++lagged) {
    const double correlation = std::inner_product(lagged, series.end(), series.begin(), 0.0) / energy;
    if (!(correlation > std::min(2 / std::sqrt(count), 0.2))) break;
    length += 2 * correlation;
  }
  return std::min(length, longest);
}

}  // namespace

Noise estimateNoise(std::vector<double> residuals, double usualError, double leastRedundancy) {
  constexpr double deviationsPerMedian = 1.4826;
  std::erase_if(residuals, [](double residual) { return std::isnan(residual); });
  if (residuals.empty()) return {usualError};
  std::vector<double> sizes(residuals.size());
  std::ranges::transform(residuals, sizes.begin(), [](double residual) { return std::abs(residual); });
  const double scatter = deviationsPerMedian * median(std::move(sizes));
  const auto count = static_cast<double>(residuals.size());
  const double variance = (count * scatter * scatter + usualError * usualError) / (count + 1);

  for (double& residual : residuals) residual = std::clamp(residual, -2.5 * scatter, 2.5 * scatter);
  const double redundancy = 1 + (correlationLength(residuals) - 1) * std::min(scatter * scatter / variance, 1.0);
  return {std::sqrt(variance), std::max(redundancy, leastRedundancy)};
}

double apertureRedundancy(std::vector<double> curvatureMisfits) {
  // Anything longer comes from a law that does not fit.
  constexpr double widestAperture = 10;
  const double offset = median(curvatureMisfits);
  for (double& misfit : curvatureMisfits) misfit -= offset;
  return std::min(estimateNoise(std::move(curvatureMisfits), usualCurvatureError).redundancy, widestAperture);
}

}  // namespace nipwave::inversion
