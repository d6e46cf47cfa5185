#include "nipwave/seismic/station_grid.hpp"

namespace nipwave {
namespace {

/// Beyond its ends, the line runs on in its overall direction.
Station extendedStationAt(std::span<const Station> cmps, double x) {
  const auto after = std::ranges::upper_bound(cmps, x, {}, &Station::x);
  const bool inside = after != cmps.begin() && after != cmps.end();
  const Station& from = inside ? after[-1] : cmps.front();
  const Station& to = inside ? *after : cmps.back();
  if (from.x == to.x) return {0, x, from.easting + x - from.x, from.northing};
  const double between = (x - from.x) / (to.x - from.x);
  return {0, x, std::lerp(from.easting, to.easting, between), std::lerp(from.northing, to.northing, between)};
}

}  // namespace

std::vector<Station> stationsAlong(std::span<const Station> cmps, const Sampling& x) {
  std::vector<Station> stations(x.count());
  bool onCmps = true;
  for (int i = 0; i < x.count(); ++i) {
    const Station& nearest = cmps[nearestStation(cmps, x.at(i))];
    onCmps = onCmps && std::abs(nearest.x - x.at(i)) < x.step() / 4;
    stations[i] = extendedStationAt(cmps, x.at(i));
    stations[i].cdp = nearest.cdp;
  }
  for (int i = 0; i < x.count() && !onCmps; ++i) stations[i].cdp = i + 1;
  return stations;
}

}  // namespace nipwave
