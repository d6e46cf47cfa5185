#include "nipwave/wells/placed_well.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/seismic/course.hpp"

namespace nipwave {
namespace {

/// The z of the well's depth zero.
double referenceDepth(const Well& well, double ground, std::optional<double> datum, Progress progress) {
  const char* unit = symbol(well.unit);
  const double elevation = well.referenceElevation;
  if (datum && !std::isnan(elevation)) return *datum - elevation;
  constexpr double highestRigFloor = 60;
  const bool atSea = !(well.groundElevation > 0) && std::abs(elevation) * metresPer(well.unit) < highestRigFloor;
  const double height = atSea ? elevation : elevation - well.groundElevation;
  if (std::isnan(height)) {
    progress.warn(
        phrase("%1: nothing ties its depths to the line's datum, so they are taken to count from the line's surface.",
               well.name));
    return ground;
  }
  progress.warn(
      phrase("%1: its depths are taken to count from %2 %3 above the line's surface. --datum ties them to elevations.",
             well.name, roundedText(height, 4), unit));
  return ground - height;
}

}  // namespace

Point PlacedWell::pointAt(double depth) const {
  const TrackPoint point = well.pointAt(depth);
  return {reference.x + point.displacement.seenAlong(direction).x, reference.z + point.verticalDepth};
}

PlacedWell placeWell(Well well, std::span<const Station> stations, std::optional<double> x, std::optional<double> datum,
                     Progress progress) {
  const char* unit = symbol(well.unit);
  const Interval extent{stations.front().x, stations.back().x};
  double distance = 0;
  if (x && !(std::abs(*x - extent.clamp(*x)) <= stationSpacing(stations))) {
    throw Error(phrase("%1 is at x = %2 %3, but the line runs from %4 to %5 %3. Give an x on the line.", well.name, *x,
                       unit, extent.low, extent.high));
  }
  if (!x) {
    if (std::isnan(well.head.x + well.head.y))
      throw Error(phrase("%1 has no map coordinates. Give its x on the line.", well.name));
    const Approach approach = nearestApproach(stations, well.head);
    x = approach.x;
    distance = approach.distance;
    constexpr double farthest = 2000;
    if (distance * metresPer(well.unit) > farthest) {
      throw Error(
          phrase("%1 lies %2 %3 from the line, too far to say anything of it. Check that both have the same "
                 "projection and unit, or give its x.",
                 well.name, roundedText(distance, 4), unit));
    }
    if (distance > 2 * stationSpacing(stations))
      progress.warn(phrase("%1 lies %2 %3 off the line, and is projected onto it at x = %4 %3.", well.name,
                           roundedText(distance, 3), unit, roundedText(*x, 6)));
  }
  const int nearest = nearestStation(stations, *x);
  const MapPoint step = placeOf(stations[std::min<size_t>(nearest + 5, stations.size() - 1)]) -
                        placeOf(stations[std::max(nearest - 5, 0)]);
  const double z = referenceDepth(well, stations[nearest].z, datum, progress);
  return {std::move(well), {*x, z}, step.length() > 0 ? step * (1 / step.length()) : MapPoint{1, 0}, distance};
}

}  // namespace nipwave
