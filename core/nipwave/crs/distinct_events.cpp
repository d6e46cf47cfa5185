#include "nipwave/crs/distinct_events.hpp"

namespace nipwave::crs {
namespace {

/// The least share of the first event's power that a further one has.
constexpr double faintest = 0.08;
/// How many times stronger, in amplitude, an event is than what leaks into it from another.
constexpr double leakMargin = 2;

double edgeDelay(const Plan& plan, const CrsSurface& one, const CrsSurface& other) {
  return std::abs(one.a - other.a) * plan.halfWidth(one.t0) / plan.period;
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
    const auto explains = [&](const Fit& event) {
      if (fit.measure.power < faintest * event.measure.power) return true;
      if (edgeDelay(plan, event.surface, fit.surface) < 0.4) return true;
      const double leak = leakMargin * aperture.overlap(event.surface, fit.surface);
      return fit.measure.power < leak * leak * event.measure.power;
    };
    if (std::ranges::none_of(events, explains)) events.push_back(fit);
  }
  return events;
}

}  // namespace nipwave::crs
