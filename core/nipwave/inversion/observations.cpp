#include "nipwave/inversion/observations.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/horizons/smoothing.hpp"
#include "nipwave/horizons/unfolding.hpp"

namespace nipwave::inversion {
namespace {

/// sin(beta) = v0 / 2 * dt0/dx
double betaFromSlope(const std::vector<Pick>& picks, int index, double v0) {
  const Pick& pick = picks[index];
  std::vector<double> slopes;
  for (int i = std::max(index - 2, 0); i <= index + 2 && i < std::ssize(picks); ++i) {
    if (picks[i].branch == pick.branch && picks[i].x != pick.x) {
      slopes.push_back((picks[i].t0 - pick.t0 + 2 * (picks[i].z - pick.z) / v0) / (picks[i].x - pick.x));
    }
  }
  return degrees(std::asin(v0 / 2 * median(std::move(slopes))));
}

/// Layers start at the datum, so the wave is carried there from the ground, along a straight ray at v0.
Emergence nipWaveOf(const Pick& pick, double v0) {
  const double beta = radians(pick.beta);
  const double length = pick.z / std::cos(beta);
  return {pick.x + length * std::sin(beta), pick.t0 / 2 + length / v0, beta, pick.kNip / (1 + length * pick.kNip)};
}

}  // namespace

std::vector<Observation> observe(const Horizon& horizon, const InversionOptions& options) {
  const std::vector<int> order = unfoldingOrder(horizon);
  const std::vector<Pick> inOrder = picksAt(horizon, order);

  std::vector<Observation> observations;
  std::vector<Pick> usable;
  for (int i = 0; i < std::ssize(inOrder); ++i) {
    Pick pick = inOrder[i];
    if (std::isnan(pick.beta)) pick.beta = betaFromSlope(inOrder, i, *options.v0);
    // A stack holds zeros where it found no event.
    if (pick.kNip == 0 || std::isinf(pick.kNip)) pick.kNip = absent;
    if (!(std::isfinite(pick.x + pick.t0) && pick.t0 > 0 && std::abs(pick.beta) < 90)) continue;
    observations.push_back({order[i], nipWaveOf(pick, *options.v0), {}, options.spread.value_or(pick.spread)});
    usable.push_back(pick);
  }

  std::vector<double> spreads(usable.size());
  std::ranges::transform(usable, spreads.begin(), &Pick::spread);
  const double usualSpread = quantile(std::move(spreads), 0.75);
  constexpr double spikeDegrees = 5;
  const std::vector<Pick> smooth = smoothed(usable, options.smoothingPasses);
  for (size_t i = 0; i < observations.size(); ++i) {
    observations[i].smoothed = nipWaveOf(smooth[i], *options.v0);
    observations[i].spreadShare = std::fmin(usable[i].spread / usualSpread, 1);
    if (std::abs(usable[i].beta - smooth[i].beta) > spikeDegrees) observations[i].status = PickStatus::Outlier;
  }
  return observations;
}

int countOf(const std::vector<Observation>& observations, PickStatus status) {
  return static_cast<int>(std::ranges::count(observations, status, &Observation::status));
}

}  // namespace nipwave::inversion
