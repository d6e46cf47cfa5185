#include "nipwave/io/traces/header_geometry.hpp"

#include <cmath>
#include <map>
#include <numeric>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/traces/chosen_headers.hpp"
#include "nipwave/io/traces/partial_geometry.hpp"

namespace nipwave {
namespace {

/// The power of ten, or the power of ten times a change between feet and metres, that `factor` is close to.
double tidyFactor(double factor) {
  for (const double conversion : {1.0, 0.3048, 1 / 0.3048}) {
    const double tidy = conversion * std::pow(10, std::round(std::log10(factor / conversion)));
    if (std::abs(factor / tidy - 1) < 0.02) return tidy;
  }
  return factor;
}

bool hasBothEnds(const ChosenHeaders& headers) {
  bool apart = false;
  for (int i = 0; i < headers.size() && !apart; ++i) apart = headers[i].source != headers[i].receiver;
  if (!apart) return false;
  if (headers.filled(&TraceHeader::source) && headers.filled(&TraceHeader::receiver)) {
    // An end that stays in one place while the offsets say otherwise holds a mere filler.
    const bool oneStays = headers.varies(&TraceHeader::source) != headers.varies(&TraceHeader::receiver);
    return !(oneStays && headers.varies(&TraceHeader::shot) && headers.filled(&TraceHeader::offset) &&
             !headers.offsetRatio());
  }
  // One end is zero throughout: not filled in, or truly at the origin, as a lone shot or a well may be.
  if (headers.filled(&TraceHeader::offset))
    return headers.offsetRatio() == 1.0 || (headers.offsetRatio() && !headers.varies(&TraceHeader::shot));
  return headers.filled(&TraceHeader::source) ? headers.varies(&TraceHeader::receiverElevation)
                                              : !headers.varies(&TraceHeader::shot);
}

/// The angle, if any, that would make the coordinates agree with the offsets.
std::optional<CoordinateUnit> fittingAngle(const TraceIndex& index, std::span<const int> traces,
                                           ImportOptions options) {
  if (options.coordinateUnit != CoordinateUnit::Automatic) return std::nullopt;
  for (const CoordinateUnit unit : {CoordinateUnit::ArcSeconds, CoordinateUnit::Degrees}) {
    options.coordinateUnit = unit;
    try {
      if (ChosenHeaders(index, traces, options).offsetRatio() == 1.0) return unit;
    } catch (const Error&) {
      continue;  // out of range as that angle
    }
  }
  return std::nullopt;
}

std::string angleQuestion(CoordinateUnit unit) {
  return unit == CoordinateUnit::Degrees
             ? phrase("Are the coordinates degrees? If so, give --coordinate-unit degrees.")
             : phrase("Are the coordinates arc seconds? If so, give --coordinate-unit arc-seconds.");
}

/// Where no offsets can check the coordinates, traces that stand too close together for their sampling give angles
/// away.
void questionSpacing(const ChosenHeaders& headers, HeaderPoint member, const ImportOptions& options,
                     Progress progress) {
  const TraceIndex& index = headers.index();
  if (headers.geographic() || index.surveyed || index.format().fromRecorder() ||
      options.coordinateUnit != CoordinateUnit::Automatic)
    return;
  std::vector<double> steps;
  for (int i = 1; i < std::min(headers.size(), 2000); ++i) {
    if (headers[i].*member != headers[i - 1].*member)
      steps.push_back((headers.point(i, member) - headers.point(i - 1, member)).length());
  }
  const double step = median(steps);
  const MapPoint place = headers.point(0, member);
  const double interval = (headers[0].interval > 0 ? headers[0].interval : index.format().interval) / 1e6;
  constexpr double slowestSpacingPerSample = 1000;  // metres a second
  if (!(step < std::min(3.0, slowestSpacingPerSample * interval)) ||
      std::min(std::abs(place.x), std::abs(place.y)) < 1000 * step)
    return;
  if (std::abs(place.x) > 360 * 3600 || std::abs(place.y) > 90 * 3600) return;
  const bool degrees = std::abs(place.x) <= 360 && std::abs(place.y) <= 90 && step < 0.01;
  progress.warn(phrase("%1: its traces are only %2 %3 apart. %4", index.name, roundedText(step, 3), headers.unit(),
                       angleQuestion(degrees ? CoordinateUnit::Degrees : CoordinateUnit::ArcSeconds)));
}

void checkAgainstOffsets(const ChosenHeaders& headers, const TraceIndex& index, std::span<const int> traces,
                         const ImportOptions& options, Progress progress) {
  std::map<int, int> longest;  // for each scalar, the trace with the longest offset
  for (int i = 0; i < headers.size(); ++i) {
    int& known = longest.try_emplace(headers[i].scalar, i).first->second;
    if (std::abs(headers[i].offset) > std::abs(headers[known].offset)) known = i;
  }
  constexpr size_t mostScalars = 16;
  if (longest.size() > mostScalars) {
    if (options.coordinateScale) return;
    throw Error(
        phrase("%1: the coordinate scalar at byte 71 takes %2 different values, so it must hold something else. Give "
               "--coordinate-scale.",
               index.name, longest.size()));
  }
  for (const auto& [scalar, i] : longest) {
    const auto ratio = headers.offsetRatio(scalar);
    if (headers[i].offset == 0 || ratio == 1.0) continue;
    const std::string finding = phrase("%1: source and receiver are %2 %3 apart but the offset field says %4 %3.",
                                       index.store->placeOf(traces[i]), roundedText(headers.trace(i).offset(), 4),
                                       headers.unit(), std::abs(headers[i].offset));
    const bool angular =
        !headers.geographic() && headers[i].source.y != 0 && options.geometry != GeometrySource::Coordinates;
    if (const auto angle = angular ? fittingAngle(index, traces, options) : std::nullopt) {
      throw Error(phrase("%1 %2 If it is the scalar at byte 71 that is wrong, give --coordinate-unit lengths.", finding,
                         angleQuestion(*angle)));
    }
    if (!ratio || options.coordinateScale || options.geometry == GeometrySource::Coordinates) {
      progress.warn(phrase("%1 The coordinates are believed; --geometry offsets believes the offsets.", finding));
      return;
    }
    const double likely = parseNumber(roundedText(tidyFactor(segy::factorOf(scalar) / *ratio), 5)).value_or(1);
    throw WrongCoordinateScale(phrase("%1 The coordinate scalar (%2) looks wrong; try --coordinate-scale %3. If it is "
                                      "the offsets that are wrong, give --geometry coordinates.",
                                      finding, scalar, likely),
                               likely);
  }
}

void checkEnds(const ChosenHeaders& headers, std::span<const int> traces, const ImportOptions& options,
               Progress progress) {
  const TraceIndex& index = headers.index();
  checkAgainstOffsets(headers, index, traces, options, progress);
  if (!headers.filled(&TraceHeader::offset)) questionSpacing(headers, &TraceHeader::receiver, options, progress);
  if (!index.format().fromRecorder() || options.geometry == GeometrySource::Coordinates) return;
  const double channels = headers.repeats(&TraceHeader::shot);
  if ((headers.size() >= 3 * channels && !headers.varies(&TraceHeader::source)) ||
      (channels > 4 && !headers.varies(&TraceHeader::receiver) && !headers.varies(&TraceHeader::receiverElevation))) {
    throw Error(
        phrase("%1 has no geometry: its headers give the same place to every source or to every receiver, as where "
               "nobody kept the recorder up to date. Give the positions with --survey or --layout; if the headers "
               "are right, give --geometry coordinates.",
               index.name));
  }
}

/// Leaves out traces whose coordinates were not filled in, and so lie far from the others.
void dropStrays(PlacedTraces& placed, const ChosenHeaders& headers, const TraceIndex& index, Progress progress) {
  std::vector<double> offsets(placed.places.size());
  std::vector<double> ranges(placed.places.size());
  std::ranges::transform(placed.places, offsets.begin(), &MapTrace::offset);
  std::ranges::transform(placed.places, ranges.begin(),
                         [](const MapTrace& place) { return place.midpoint().length(); });
  const double usualOffset = quantile(offsets, 0.75);
  const bool farFromOrigin =
      quantile(ranges, 0.25) > 10 * (quantile(ranges, 0.75) - quantile(ranges, 0.25) + usualOffset);
  PlacedTraces kept;
  int firstStray = -1;
  for (int i = 0; i < headers.size(); ++i) {
    const int zeros = (headers[i].source == MapPoint{} ? 1 : 0) + (headers[i].receiver == MapPoint{} ? 1 : 0);
    const double stated = std::abs(headers[i].offset);
    const bool contradicted = stated > 1 && (zeros == 2 || std::abs(offsets[i] - stated) > usualOffset);
    if ((zeros > 0 && (farFromOrigin || headers.geographic() || contradicted)) ||
        (offsets[i] == 0 && stated > std::max(1.0, usualOffset / 50)) ||
        (usualOffset > 0 && offsets[i] > 50 * usualOffset)) {
      if (firstStray < 0) firstStray = placed.traces[i];
      continue;
    }
    kept.traces.push_back(placed.traces[i]);
    kept.places.push_back(placed.places[i]);
  }
  if (firstStray < 0 || kept.traces.empty()) return;
  progress.warn(phrase("%1 has no usable coordinates and is left out. Such traces: %2.",
                       index.store->placeOf(firstStray), placed.traces.size() - kept.traces.size()));
  placed = std::move(kept);
}

bool runsInOrder(std::span<const Station> stations) {
  return std::ranges::is_sorted(stations, {}, &Station::x) && std::ranges::is_sorted(stations, {}, &Station::cdp);
}

/// Distances along a section whose path turns corners, as one that ties wells does.
void measureAlongPath(std::vector<Station>& stations, const std::string& name) {
  double reach = 0;
  for (size_t i = 0; i < stations.size(); ++i) {
    const auto distanceTo = [&](const Station& other) {
      return std::hypot(stations[i].easting - other.easting, stations[i].northing - other.northing);
    };
    stations[i].x = i == 0 ? 0 : stations[i - 1].x + distanceTo(stations[i - 1]);
    reach = std::max(reach, distanceTo(stations.front()));
  }
  if (stations.back().x > 4 * reach) {
    throw Error(phrase("%1 is a 3-D volume: its traces cover an area. Extract one line from it first.", name));
  }
}

}  // namespace

PlacedTraces placeTraces(const TraceIndex& index, std::vector<int> traces, const ImportOptions& options,
                         Progress progress) {
  const ChosenHeaders headers(index, traces, options);
  PlacedTraces placed{.traces = traces, .geographic = headers.geographic()};
  const bool byOffsets = options.geometry == GeometrySource::Offsets;
  if (index.surveyed || options.geometry == GeometrySource::Coordinates || (!byOffsets && hasBothEnds(headers))) {
    if (!index.surveyed) checkEnds(headers, traces, options, progress);
    placed.places.resize(traces.size());
    for (int i = 0; i < headers.size(); ++i) placed.places[i] = headers.trace(i);
    dropStrays(placed, headers, index, progress);
    return placed;
  }
  placed.approximate = true;
  if (const HeaderPoint member = byOffsets ? nullptr : varyingPoint(headers, options, progress)) {
    placed.places = fromOnePoint(headers, member, options);
    if (member != &TraceHeader::source) questionSpacing(headers, member, options, progress);
    return placed;
  }
  placed.fromCdpNumbers = true;
  if (!headers.filled(&TraceHeader::offset) && headers.size() > 1 && headers.repeats(&TraceHeader::cdp) == 1) {
    for (const Station& station : placeSection(index, traces, options, {}))
      placed.places.push_back({{station.x, 0}, {station.x, 0}});
    return placed;
  }
  placed.places = fromCdpNumbers(headers, options, progress);
  return placed;
}

std::vector<Station> placeSection(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options,
                                  Progress progress) {
  const ChosenHeaders headers(index, traces, options);
  const auto member = options.geometry == GeometrySource::Offsets ? nullptr : varyingPoint(headers, options, progress);
  if (member) questionSpacing(headers, member, options, progress);
  const bool midpoints = member && member != &TraceHeader::centre && headers.filled(&TraceHeader::source) &&
                         headers.filled(&TraceHeader::receiver);
  std::vector<MapTrace> places(headers.size());
  std::vector<int> numbers(headers.size());
  for (int i = 0; i < headers.size(); ++i) {
    places[i].source = places[i].receiver =
        midpoints ? headers.trace(i).midpoint() : headers.point(i, member ? member : &TraceHeader::centre);
    numbers[i] = headers[i].cdp;
  }
  const bool numbered = headers.repeats(&TraceHeader::cdp) == 1;
  if (!numbered && headers.varies(&TraceHeader::offset) &&
      (hasBothEnds(headers) || headers.varies(&TraceHeader::cdp) || !member)) {
    throw Error(
        phrase("%1 holds prestack traces of several offsets, not a stacked section. Stack it first.", index.name));
  }
  if (!numbered) std::iota(numbers.begin(), numbers.end(), 1);

  std::vector<Station> stations(headers.size());
  if (!member) {
    if (!options.bin && headers.size() > 1) {
      progress.warn(
          phrase("%1 has no coordinates, so x counts CDPs from 0. Give their spacing with --bin.", index.name));
    }
    const double first = std::ranges::min(numbers);
    for (int i = 0; i < headers.size(); ++i) {
      const double x = headers.size() == 1 ? places[i].source.x : (numbers[i] - first) * options.bin.value_or(1);
      stations[i] = {numbers[i], x, x, places[i].source.y};
    }
    return stations;
  }
  const LineFrame frame(places, numbers);
  double start = Interval::infinity;
  for (int i = 0; i < headers.size(); ++i) {
    stations[i] = {numbers[i], frame.toLine(places[i]).source.x, places[i].source.x, places[i].source.y};
    start = std::min(start, stations[i].x);
  }
  if (frame.measuresDistance() && !(frame.bendsSharply() && runsInOrder(stations))) {
    for (Station& station : stations) station.x -= start;
  } else if (frame.measuresDistance() || LineFrame::coversArea(places)) {
    measureAlongPath(stations, index.name);
  }
  return stations;
}

}  // namespace nipwave
