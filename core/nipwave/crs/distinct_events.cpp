#include "nipwave/crs/distinct_events.hpp"

namespace nipwave::crs {
namespace {

/// Semblance times fold that the best of a whole search seldom reaches in noise alone.
constexpr double significantSemblance = 12;
/// The least share of the first event's power that a further one has.
constexpr double faintest = 0.08;
/// How many times stronger, in amplitude, an event is than what leaks into it from the others.
constexpr double leakMargin = 1.7;
/// In periods at the aperture's edge.
constexpr double closestDip = 0.4;
constexpr double mostUneven = 0.4;

double edgeDelay(const Plan& plan, const CrsSurface& one, const CrsSurface& other) {
  return std::abs(one.a - other.a) * plan.halfWidth(one.t0) / plan.period;
}

bool standsAlone(const Plan& plan, Aperture& aperture, const Fit& fit, std::span<const Fit> earlier) {
  if (fit.measure.semblance * fit.measure.fold < significantSemblance) return false;
  double leak = 0;
  for (const Fit& event : earlier) {
    if (fit.measure.power < faintest * event.measure.power) return false;
    if (edgeDelay(plan, event.surface, fit.surface) < closestDip) return false;
    leak += std::abs(aperture.overlap(event.surface, fit.surface)) * std::sqrt(event.measure.power);
  }
  return std::sqrt(fit.measure.power) >= leakMargin * leak && unevenness(plan, aperture, fit.surface) <= mostUneven;
}

}  // namespace

bool sameEvent(const Plan& plan, const CrsSurface& one, const CrsSurface& other) {
  const double h = plan.liveHalfOffset(one.t0, one.c);
  const double width = plan.halfWidth(one.t0);
  const double moveout = (one.time(0, h) - one.t0) - (other.time(0, h) - other.t0);
  const double bend = (one.b / one.t0 - other.b / other.t0) * width * width / 2;
  return edgeDelay(plan, one, other) < 0.2 && std::max(std::abs(moveout), std::abs(bend)) < 0.3 * plan.period;
}

std::vector<Fit> distinctEvents(const Plan& plan, Aperture& aperture, std::span<const Fit> fits) {
  std::vector<Fit> events;
  for (const Fit& fit : fits) {
    if (std::ssize(events) == plan.options.events) break;
    if (events.empty() || standsAlone(plan, aperture, fit, events)) events.push_back(fit);
  }
  return events;
}

}  // namespace nipwave::crs
