#include "nipwave/horizons/placement.hpp"

#include <map>
#include <set>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/horizons/editing.hpp"

namespace nipwave {
namespace {

/// Where a point of the map falls on the line.
struct Foot {
  double x = 0;
  double distance = Interval::infinity;
};

/// The line as a path on the map.
class MapPath {
 public:
  explicit MapPath(std::span<const Station> stations) : stations_(stations) {
    const int count = static_cast<int>(stations.size()), size = 1 + static_cast<int>(std::sqrt(count));
    for (int first = 0; first < count; first += size) {
      Stretch& stretch = stretches_.emplace_back(Stretch{{first, std::min(first + size, count)}});
      for (int i = first; i <= std::min(first + size, count - 1); ++i) {
        stretch.easting.include(stations[i].easting);
        stretch.northing.include(stations[i].northing);
      }
    }
  }

  [[nodiscard]] Foot footOf(const MapPick& point) const {
    const auto atLeast = [&](const Stretch& stretch) {
      return length(point.easting - stretch.easting.clamp(point.easting),
                    point.northing - stretch.northing.clamp(point.northing));
    };
    Foot best = footOn(*std::ranges::min_element(stretches_, {}, atLeast), point, {});
    for (const Stretch& stretch : stretches_)
      if (atLeast(stretch) < best.distance) best = footOn(stretch, point, best);
    return best;
  }

 private:
  /// Some consecutive stations and the box around them, which spares most of them from being looked at.
  struct Stretch {
    IndexRange stations;
    Interval easting = Interval::none();
    Interval northing = Interval::none();
  };

  static double length(double east, double north) { return std::sqrt(east * east + north * north); }

  [[nodiscard]] Foot footOn(const Stretch& stretch, const MapPick& point, Foot best) const {
    for (int i = stretch.stations.begin; i < stretch.stations.end; ++i) {
      const Station &from = stations_[i], &to = stations_[std::min<size_t>(i + 1, stations_.size() - 1)];
      const double east = to.easting - from.easting, north = to.northing - from.northing;
      const double pointEast = point.easting - from.easting, pointNorth = point.northing - from.northing;
      const double squared = east * east + north * north;
      const double share = squared > 0 ? std::clamp((pointEast * east + pointNorth * north) / squared, 0.0, 1.0) : 0;
      if (const double distance = length(pointEast - share * east, pointNorth - share * north);
          distance < best.distance)
        best = {std::lerp(from.x, to.x, share), distance};
    }
    return best;
  }

  std::span<const Station> stations_;
  std::vector<Stretch> stretches_;
};

class Placer {
 public:
  Placer(std::span<const Station> stations, LengthUnit unit, const PlacementOptions& options)
      : stations_(stations), unit_(unit), options_(options), path_(stations), spacing_(stationSpacing(stations)) {}

  /// Throws Error if the horizon cannot be placed.
  [[nodiscard]] Horizon place(const MapHorizon& horizon, Progress progress) const {
    const auto points = chosenPoints(horizon);
    const bool mapped = stations_.front().easting != stations_.back().easting ||
                        stations_.front().northing != stations_.back().northing;
    const bool located = std::ranges::any_of(points, [](const MapPick& point) { return hasCoordinates(point); });
    const bool useCdp = options_.by == PlaceBy::Cdp || (options_.by == PlaceBy::Automatic && !(mapped && located));
    Horizon result = horizon.blank;
    result.picks = useCdp ? byCdp(points, result.name) : byCoordinates(points, result.name, progress);
    if (const size_t left = points.size() - result.picks.size(); left > 0)
      progress.warn(phrase("%1: %2 of its %3 points are on the line; the others were left out.", result.name,
                           result.picks.size(), points.size()));
    return withBranchNumbers(std::move(result));
  }

 private:
  static bool hasCoordinates(const MapPick& point) { return !std::isnan(point.easting + point.northing); }

  static std::vector<std::string> lineNames(std::span<const MapPick> points) {
    std::set<std::string> names;
    for (const MapPick& point : points) names.insert(point.line);
    return {names.begin(), names.end()};
  }

  [[nodiscard]] std::vector<MapPick> chosenPoints(const MapHorizon& horizon) const {
    auto points = horizon.picks;
    if (points.empty()) throw Error(phrase("%1 has no point with a time.", horizon.blank.name));
    if (options_.lineName.empty()) return points;
    std::erase_if(points, [&](const MapPick& point) { return !point.line.empty() && point.line != options_.lineName; });
    if (points.empty())
      throw Error(phrase("%1 has no points on line %2. Its lines are: %3.", horizon.blank.name, options_.lineName,
                         joined(lineNames(horizon.picks), ", ")));
    return points;
  }

  /// Beta changes sign if the file's line ran the other way.
  static void orient(std::vector<Pick>& picks, std::span<const double> formerX) {
    const auto [low, high] = std::ranges::minmax_element(picks, {}, &Pick::x);
    if (formerX[high - picks.begin()] < formerX[low - picks.begin()])
      for (Pick& pick : picks) pick.beta = -pick.beta;
  }

  [[nodiscard]] std::vector<Pick> byCdp(std::span<const MapPick> points, const std::string& name) const {
    if (const auto names = lineNames(points); names.size() > 1)
      throw Error(phrase("%1 covers several lines, whose CDP numbers may repeat. Give the line name, one of: %2.", name,
                         joined(names, ", ")));
    std::map<double, double> positions;
    for (const Station& station : stations_)
      if (!positions.emplace(station.cdp, station.x).second)
        throw Error(phrase("The line has CDP %1 more than once. Place %2 by coordinates.", station.cdp, name));
    std::vector<Pick> picks;
    std::vector<double> formerX;
    Interval numbers = Interval::none();
    for (const MapPick& point : points) {
      if (std::isnan(point.cdp)) continue;
      numbers.include(point.cdp);
      if (const auto found = positions.find(std::round(point.cdp)); found != positions.end()) {
        picks.emplace_back(point.pick).x = found->second;
        formerX.push_back(point.pick.x);
      }
    }
    if (numbers.empty()) throw Error(phrase("%1 has no CDP numbers. It can only be placed by coordinates.", name));
    if (picks.empty())
      throw Error(phrase("%1 misses the line: its CDPs run from %2 to %3, and the line's from %4 to %5.", name,
                         numbers.low, numbers.high, positions.begin()->first, positions.rbegin()->first));
    orient(picks, formerX);
    return picks;
  }

  [[nodiscard]] std::vector<Pick> byCoordinates(std::span<const MapPick> points, const std::string& name,
                                                Progress progress) const {
    std::vector<Foot> feet(points.size());
    std::map<int, size_t> nearest;  // by station
    for (size_t i = 0; i < points.size(); ++i) {
      if (i % 4096 == 0) progress.report(static_cast<double>(i) / points.size());
      if (!hasCoordinates(points[i])) continue;
      feet[i] = path_.footOf(points[i]);
      size_t& holder = nearest.try_emplace(nearestStation(stations_, feet[i].x), i).first->second;
      if (feet[i].distance < feet[holder].distance) holder = i;
    }
    if (nearest.empty()) throw Error(phrase("%1 has no map coordinates. It can only be placed by CDP.", name));
    const double closest = std::ranges::min(feet, {}, &Foot::distance).distance;
    const double tolerance = options_.tolerance.value_or(2 * spacing_), rounding = spacing_ / 50;
    if (closest > tolerance)
      throw Error(
          phrase("%1 misses the line: its nearest point is %2 %3 away, and the tolerance is %4 %3. Check the "
                 "coordinate system, raise the tolerance, or place it by CDP.",
                 name, roundedText(closest, 4), symbol(unit_), roundedText(tolerance, 4)));

    std::vector<Pick> picks;
    std::vector<double> formerX;
    for (size_t i = 0; i < points.size(); ++i) {
      if (feet[i].distance > tolerance) continue;
      const int station = nearestStation(stations_, feet[i].x);
      const MapPick& holder = points[nearest[station]];
      // Points on the line itself all count, and so do the several times of a bow-tie at one place.
      const bool samePlace = points[i].easting == holder.easting && points[i].northing == holder.northing;
      if (!samePlace && feet[i].distance > rounding) continue;
      const double x = stations_[station].x;
      picks.emplace_back(points[i].pick).x = std::abs(feet[i].x - x) < rounding ? x : feet[i].x;
      formerX.push_back(points[i].pick.x);
    }
    orient(picks, formerX);
    return picks;
  }

  std::span<const Station> stations_;
  LengthUnit unit_;
  const PlacementOptions& options_;
  MapPath path_;
  double spacing_;
};

}  // namespace

Parameters parametersOf(PlacementOptions& options) {
  return {
      {"place-by",
       choice(options.by,
              {{"auto", phrase("Automatic")}, {"coordinates", phrase("Coordinates")}, {"cdp", phrase("CDP number")}}),
       phrase("Place by"),
       phrase("How points find their traces. Automatic prefers coordinates, where both have them.")},
      {"tolerance", &options.tolerance, phrase("Tolerance"),
       phrase("How far beside the line a point may lie. By default, two trace spacings."), Quantity::Length, positive},
      {"line-name", &options.lineName, phrase("Line name"), phrase("The name of this line in the horizon file.")},
  };
}

MapPick onMap(const Pick& pick, std::span<const Station> stations) {
  const int nearest = nearestStation(stations, pick.x), last = static_cast<int>(stations.size()) - 1;
  const Station& here = stations[nearest];
  const bool backwards = nearest == last || (nearest > 0 && pick.x < here.x);
  const Station& other = stations[std::max(nearest + (backwards ? -1 : 1), 0)];
  const double share = other.x == here.x ? 0 : (pick.x - here.x) / (other.x - here.x);
  return {pick,
          std::lerp(here.easting, other.easting, share),
          std::lerp(here.northing, other.northing, share),
          static_cast<double>(here.cdp),
          {},
          nearest + 1};
}

std::vector<double> positionsOnLine(std::span<const MapPick> points, std::span<const Station> stations,
                                    double tolerance) {
  const MapPath path(stations);
  std::vector<double> positions;
  for (const MapPick& point : points) {
    const Foot foot = path.footOf(point);
    positions.push_back(foot.distance <= tolerance ? foot.x : absent);
  }
  return positions;
}

std::vector<Horizon> placedOnLine(std::span<const MapHorizon> horizons, std::span<const Station> stations,
                                  LengthUnit unit, const PlacementOptions& options, Progress progress) {
  if (stations.empty()) throw Error(phrase("There is no line to place the horizons on. Open one first."));
  const Placer placer(stations, unit, options);
  std::vector<Horizon> placed;
  std::vector<std::string> failures;
  const double share = 1.0 / horizons.size();
  for (size_t i = 0; i < horizons.size(); ++i) {
    try {
      placed.push_back(placer.place(horizons[i], progress.part(i * share, (i + 1) * share)));
    } catch (const Error& failure) {
      failures.emplace_back(failure.what());
    }
  }
  if (placed.empty() && !failures.empty()) throw Error(joined(failures, "\n"));
  for (const std::string& failure : failures) progress.warn(failure);
  return placed;
}

}  // namespace nipwave
