#include "nipwave/wells/placed_well.hpp"

#include <tuple>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

/// Of a checkshot's two-way time, in seconds.
constexpr double checkshotError = 0.001;
/// Shares of a sonic log's time. Sound in the hole is commonly a few percent faster than seismic waves.
constexpr double sonicError = 0.02;
constexpr double calibratedSonicError = 0.005;

MapPoint placeOf(const Station& station) { return {station.easting, station.northing}; }

/// The x of the line's point that is nearest to a place, and its distance.
std::pair<double, double> footOn(std::span<const Station> stations, MapPoint place) {
  std::pair best(stations.front().x, (place - placeOf(stations.front())).length());
  for (size_t i = 1; i < stations.size(); ++i) {
    const MapPoint step = placeOf(stations[i]) - placeOf(stations[i - 1]);
    if (step.length() == 0) continue;
    const MapPoint from = place - placeOf(stations[i - 1]);
    const double share = std::clamp(from.seenAlong(step).x / std::pow(step.length(), 2), 0.0, 1.0);
    const double distance = (from - step * share).length();
    if (distance < best.second) best = {std::lerp(stations[i - 1].x, stations[i].x, share), distance};
  }
  return best;
}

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

/// The two-way time through the log from its top, at each sample, with the vertical length that was logged.
class SonicTimes {
 public:
  explicit SonicTimes(const Well& well) {
    const LogSample* above = nullptr;
    constexpr double longestStep = 5;  // metres; samples farther apart have a gap between them, unless all are
    double step = longestStep / metresPer(well.unit);
    if (well.log.size() > 1)
      step = std::max(step,
                      2 * (well.log.back().depth - well.log.front().depth) / static_cast<double>(well.log.size() - 1));
    for (const LogSample& sample : well.log) {
      if (!(sample.velocity > 0)) continue;
      Sums sums = sums_.empty() ? Sums() : sums_.back();
      if (above && sample.depth - above->depth <= step) {
        const double drop =
            std::max(well.pointAt(sample.depth).verticalDepth - well.pointAt(above->depth).verticalDepth, 0.0);
        sums.time += drop * (1 / sample.velocity + 1 / above->velocity);
        sums.length += drop;
      }
      sums.depth = sample.depth;
      sums_.push_back(sums);
      above = &sample;
    }
  }

  [[nodiscard]] Interval depths() const {
    return sums_.empty() ? Interval::none() : Interval{sums_.front().depth, sums_.back().depth};
  }

  /// Over a vertical `drop` between two depths; absent unless nearly all of it was logged.
  [[nodiscard]] double between(double top, double bottom, double drop) const {
    const double length = at(bottom).length - at(top).length;
    return length > 0.8 * drop && drop > 0 ? (at(bottom).time - at(top).time) * drop / length : absent;
  }

 private:
  struct Sums {
    double depth = 0;
    double time = 0;
    double length = 0;
  };

  [[nodiscard]] Sums at(double depth) const {
    const auto below = std::ranges::upper_bound(sums_, depth, {}, &Sums::depth);
    if (below == sums_.begin()) return {};
    if (below == sums_.end()) return sums_.back();
    const Sums& above = below[-1];
    const double share = (depth - above.depth) / (below->depth - above.depth);
    return {depth, std::lerp(above.time, below->time, share), std::lerp(above.length, below->length, share)};
  }

  std::vector<Sums> sums_;
};

/// The logged stretches between two depths, and whether they are all of it.
std::pair<std::vector<WellInterval>, bool> sonicIntervals(const PlacedWell& placed, const SonicTimes& sonic,
                                                          Interval depths, double length) {
  if (!(depths.length() > 0)) return {};
  constexpr double mostStretches = 10'000;
  const int count = static_cast<int>(std::clamp(std::round(depths.length() / length), 1.0, mostStretches));
  std::vector<WellInterval> intervals;
  for (int i = 0; i < count; ++i) {
    const double top = depths.low + depths.length() * i / count;
    const double bottom = depths.low + depths.length() * (i + 1) / count;
    WellInterval interval{placed.pointAt(top), placed.pointAt(bottom)};
    interval.time = sonic.between(top, bottom, interval.bottom.z - interval.top.z);
    interval.error = sonicError * interval.time;
    if (!std::isnan(interval.time)) intervals.push_back(interval);
  }
  const bool whole = std::ssize(intervals) == count;
  return {std::move(intervals), whole};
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
      throw Error(phrase("%1 has no map coordinates. Give its x on the line, as in --well FILE:X.", well.name));
    std::tie(x.emplace(), distance) = footOn(stations, well.head);
    constexpr double farthest = 2000;
    if (distance * metresPer(well.unit) > farthest) {
      throw Error(
          phrase("%1 lies %2 %3 from the line, too far to say anything of it. Check that both have the same "
                 "projection and unit, or give its x, as in --well FILE:X.",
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

std::vector<WellInterval> wellIntervals(const PlacedWell& placed, double length) {
  const SonicTimes sonic(placed.well);
  std::vector<WellInterval> all;
  Checkshot above{placed.well.depthOfVertical(-placed.reference.z), 0};
  for (const Checkshot& shot : placed.well.checkshots) {
    // Times between checkshots that are close together are mostly their errors.
    const bool last = &shot == &placed.well.checkshots.back();
    if (shot.depth <= above.depth || shot.time <= above.time || (shot.depth - above.depth < length / 2 && !last))
      continue;
    const double time = shot.time - above.time;
    auto [logged, whole] = sonicIntervals(placed, sonic, {above.depth, shot.depth}, length);
    if (!whole) logged = {{placed.pointAt(above.depth), placed.pointAt(shot.depth), time}};
    double sum = 0;
    for (const WellInterval& interval : logged) sum += interval.time;
    for (WellInterval interval : logged) {
      interval.time *= time / sum;
      interval.error = std::hypot(checkshotError * std::sqrt(2 * interval.time / time),
                                  whole ? calibratedSonicError * interval.time : 0);
      all.push_back(interval);
    }
    above = shot;
  }
  const Interval rest{std::max(sonic.depths().low, above.depth), sonic.depths().high};
  std::ranges::copy(sonicIntervals(placed, sonic, rest, length).first, std::back_inserter(all));
  return all;
}

}  // namespace nipwave
