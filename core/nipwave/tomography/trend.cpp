#include "nipwave/tomography/trend.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/model/velocity_grid.hpp"
#include "nipwave/tomography/nip_picks.hpp"

namespace nipwave::tomography {
namespace {

VerticalProfile profileOf(const Trend& trend) {
  const double seabed = trend.waterVelocity * trend.waterTime / 2;
  const Interface base({0, 1}, {seabed, seabed});
  return {LayeredModel{{{{trend.waterVelocity}, base}, {trend.law, base}}}, 0};
}

}  // namespace

Trend::Trend(std::span<const Pick> picks, double v0, double water) : waterVelocity(v0), waterTime(water) {
  constexpr size_t mostPicks = 400;
  std::vector<double> times, velocities;
  for (size_t i = 0; i < picks.size(); i += picks.size() / mostPicks + 1) {
    if (!picks[i].enabled) continue;
    times.push_back(picks[i].t0);
    const double sine = std::sin(radians(picks[i].beta)) / v0, stacking = nmoVelocity(picks[i], v0);
    velocities.push_back(stacking / std::hypot(1, stacking * sine));  // less what the dip adds
  }
  const double typical = times.empty() ? v0 : median(velocities);
  const double duration = times.empty() ? 1 : std::max(quantile(times, 0.9) - waterTime, waterTime / 4);
  const double seabed = v0 * waterTime / 2;

  VelocityLaw best{typical};
  double mostVotes = 0;
  constexpr Sampling logTops(41, 0.03, -0.7), growths(25, 0.06);
  for (int top = 0; top < logTops.count(); ++top) {
    for (int growth = 0; growth < growths.count(); ++growth) {
      const double gradient = 2 * growths.at(growth) / duration;
      law = {typical * std::exp(logTops.at(top)) - gradient * seabed, 0, gradient};
      if (law.v0 < 0.2 * typical) continue;
      const VerticalProfile profile = profileOf(*this);
      double votes = 0;
      for (size_t i = 0; i < times.size(); ++i) {
        constexpr double agreement = 0.05;
        const double misfit = profile.rmsVelocity(profile.depthAt(times[i])) / velocities[i] - 1;
        votes += 1 / (1 + misfit * misfit / (agreement * agreement));
      }
      if (votes <= mostVotes) continue;
      mostVotes = votes;
      best = law;
    }
  }
  law = best;
}

double Trend::depthAt(double time) const { return profileOf(*this).depthAt(time); }

}  // namespace nipwave::tomography
