#include "nipwave/crs/moveout_curves.hpp"

#include "nipwave/crs/kernels.hpp"

namespace nipwave::crs {
namespace {

/// The largest h √c over t0 that is stacked: the scan mutes abruptly, half way down the ramp.
double muteSlope(const Plan& plan) { return std::sqrt(plan.muteRatio * (1 - muteRamp / 2)); }

}  // namespace

int MoveoutCurves::curveCount(const Plan& plan, const ScanGrid& grid, double lastTime) {
  const double farthest = grid.halfOffset * offsetTolerance * std::sqrt(grid.moveouts.back());
  const double live = std::min(muteSlope(plan) * std::max(lastTime, 0.0), plan.time.last());
  return static_cast<int>(std::min(farthest, live) / scanTimes(plan).step()) + 2;
}

MoveoutCurves::MoveoutCurves(const Plan& plan, const ScanGrid& grid, IndexRange samples)
    : step_(scanTimes(plan).step()),
      length_(samples.size()),
      curves_(curveCount(plan, grid, scanTimes(plan).at(samples.end))),
      positions_(static_cast<size_t>(curves_) * length_) {
  const Sampling times = scanTimes(plan);
  const double first = times.first() / step_;
  const double slope = muteSlope(plan);
  auto position = positions_.begin();
  for (int curve = 0; curve < curves_; ++curve) {
    for (int sample = samples.begin; sample < samples.end; ++sample) {
      const double t0 = std::max(first + sample, 0.0);
      const double wanted = std::sqrt(t0 * t0 + static_cast<double>(curve) * curve) - first + 0.5;
      const auto nearest = static_cast<std::int32_t>(std::clamp(wanted, 0.0, times.count() - 0.5));
      *position++ = curve < slope * t0 && wanted >= 0 && wanted < times.count() ? nearest : ~nearest;
    }
  }
}

void MoveoutCurves::select(std::span<const float> halfOffsets, double c, std::vector<std::int32_t>& starts) const {
  const double rate = std::sqrt(c) / step_;
  starts.clear();
  for (const float h : halfOffsets) {
    const double curve = h * rate + 0.5;
    if (curve >= curves_) break;
    starts.push_back(static_cast<int>(curve) * length_);
  }
}

}  // namespace nipwave::crs
