#include "nipwave/wells/well.hpp"

#include <algorithm>
#include <array>

namespace nipwave {
namespace {

/// East, north and down.
std::array<double, 3> headingOf(const Deviation& station) {
  const double lean = std::sin(radians(station.inclination));
  return {lean * std::sin(radians(station.azimuth)), lean * std::cos(radians(station.azimuth)),
          std::cos(radians(station.inclination))};
}

}  // namespace

TrackPoint Well::pointAt(double depth) const {
  if (track.size() < 2) return {depth, depth};
  const auto to = std::ranges::upper_bound(track.begin() + 1, track.end() - 1, depth, {}, &TrackPoint::depth);
  const TrackPoint& from = to[-1];
  const double share = (depth - from.depth) / (to->depth - from.depth);
  return {depth, std::lerp(from.verticalDepth, to->verticalDepth, share),
          from.displacement + (to->displacement - from.displacement) * share};
}

double Well::depthOfVertical(double verticalDepth) const {
  if (track.size() < 2) return verticalDepth;
  const auto to = std::find_if(track.begin() + 1, track.end() - 1,
                               [&](const TrackPoint& point) { return point.verticalDepth >= verticalDepth; });
  const TrackPoint& from = to[-1];
  const double drop = to->verticalDepth - from.verticalDepth;
  return drop > 0 ? std::lerp(from.depth, to->depth, (verticalDepth - from.verticalDepth) / drop) : to->depth;
}

std::vector<double> depthsAlong(const Well& well) {
  const auto last = [](const auto& list) { return list.empty() ? 0 : list.back().depth; };
  const double bottom = std::max({last(well.log), last(well.checkshots), last(well.tops), last(well.track)});
  constexpr int steps = 100;
  std::vector<double> depths(steps + 1);
  for (int i = 0; i <= steps; ++i) depths[i] = bottom * i / steps;
  return depths;
}

std::vector<TrackPoint> trackOf(const std::vector<Deviation>& survey) {
  std::vector<TrackPoint> track(1);
  Deviation above = !survey.empty() && survey.front().depth == 0 ? survey.front() : Deviation();
  for (const Deviation& station : survey) {
    if (station.depth <= above.depth) continue;
    const auto from = headingOf(above);
    const auto to = headingOf(station);
    const double dogleg = std::acos(std::clamp(from[0] * to[0] + from[1] * to[1] + from[2] * to[2], -0.999, 1.0));
    // The chord of an arc runs along the sum of its end tangents.
    const double reach = (station.depth - above.depth) * (dogleg < 1e-6 ? 0.5 : std::tan(dogleg / 2) / dogleg);
    track.push_back({station.depth, track.back().verticalDepth + reach * (from[2] + to[2]),
                     track.back().displacement + MapPoint{from[0] + to[0], from[1] + to[1]} * reach});
    above = station;
  }
  return track;
}

}  // namespace nipwave
