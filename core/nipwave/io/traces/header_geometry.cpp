#include "nipwave/io/traces/header_geometry.hpp"

#include <cmath>
#include <map>
#include <numeric>
#include <set>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"
#include "nipwave/base/text.hpp"

namespace nipwave {
namespace {

enum CoordinateUnits : std::int16_t { Lengths = 1, ArcSeconds, Degrees, DegreesMinutesSeconds };

double degreesOf(double value, int units) {
  if (units == ArcSeconds) return value / 3600;
  if (units == Degrees) return value;
  return std::trunc(value / 1e4) + std::trunc(std::fmod(value, 1e4) / 100) / 60 + std::fmod(value, 100) / 3600;
}

/// The power of ten, or the power of ten times a change between feet and metres, that `factor` is close to.
double tidyFactor(double factor) {
  for (const double conversion : {1.0, 0.3048, 1 / 0.3048}) {
    const double tidy = conversion * std::pow(10, std::round(std::log10(factor / conversion)));
    if (std::abs(factor / tidy - 1) < 0.02) return tidy;
  }
  return factor;
}

/// The chosen traces' headers, with their coordinates as lengths.
class Headers {
 public:
  Headers(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options)
      : index_(index), traces_(traces), options_(options), unit_(index.unit.value_or(LengthUnit::Metre)) {
    const int units = (*this)[0].coordinateUnits;
    if (units < ArcSeconds || units > DegreesMinutesSeconds) return;
    Interval longitudes = Interval::none();
    Interval latitudes = Interval::none();
    for (int i = 0; i < size(); ++i) {
      for (const auto member : {&TraceHeader::source, &TraceHeader::receiver, &TraceHeader::centre}) {
        if ((*this)[i].*member == MapPoint{}) continue;
        longitudes.include(degreesOf(point(i, member).x, units));
        latitudes.include(degreesOf(point(i, member).y, units));
      }
    }
    // Many files say arc seconds and hold lengths, which the offsets or an impossible latitude give away.
    const auto ratio = offsetRatio();
    if (latitudes.empty() || latitudes.low < -90 || latitudes.high > 90 || (ratio && std::abs(*ratio - 1) < 0.05))
      return;
    angles_ = units;
    centre_ = {longitudes.length() > 180 ? 180 : longitudes.centre(), latitudes.centre()};
  }

  [[nodiscard]] int size() const { return static_cast<int>(traces_.size()); }
  [[nodiscard]] const TraceHeader& operator[](int i) const { return index_.headers[traces_[i]]; }
  [[nodiscard]] const char* unit() const { return symbol(unit_); }
  [[nodiscard]] bool geographic() const { return angles_ != Lengths; }

  template <typename Value>
  [[nodiscard]] bool filled(Value TraceHeader::* member) const {
    return std::ranges::any_of(traces_, [&](int trace) { return index_.headers[trace].*member != Value{}; });
  }
  template <typename Value>
  [[nodiscard]] bool varies(Value TraceHeader::* member) const {
    return std::ranges::any_of(traces_, [&](int trace) { return index_.headers[trace].*member != (*this)[0].*member; });
  }

  [[nodiscard]] bool distinctCdps() const {
    std::set<int> numbers;
    return std::ranges::all_of(traces_, [&](int trace) { return numbers.insert(index_.headers[trace].cdp).second; });
  }

  [[nodiscard]] MapPoint point(int i, MapPoint TraceHeader::* member) const {
    const TraceHeader& header = (*this)[i];
    const MapPoint raw = header.*member;
    const MapPoint value = options_.coordinateScale
                               ? raw * *options_.coordinateScale
                               : MapPoint{segy::scaled(raw.x, header.scalar), segy::scaled(raw.y, header.scalar)};
    return geographic() ? projected({degreesOf(value.x, angles_), degreesOf(value.y, angles_)}) : value;
  }
  [[nodiscard]] MapTrace trace(int i) const {
    return {point(i, &TraceHeader::source), point(i, &TraceHeader::receiver)};
  }

  /// The distance between source and receiver over the offset field, if most of the longer offsets agree on it.
  [[nodiscard]] std::optional<double> offsetRatio(std::optional<int> scalar = {}) const {
    std::vector<double> offsets(size());
    for (int i = 0; i < size(); ++i)
      offsets[i] = scalar.value_or((*this)[i].scalar) == (*this)[i].scalar ? std::abs((*this)[i].offset) : absent;
    const double shortest = std::max(quantile(offsets, 0.9) / 2, 1e-9);
    std::vector<double> ratios;
    for (int i = 0; i < size(); ++i) {
      if (offsets[i] >= shortest) ratios.push_back(trace(i).offset() / offsets[i]);
    }
    const double ratio = median(ratios);
    const double tolerance = 0.05 + 0.5 / shortest;  // the field holds whole numbers
    if (!(ratio > 0) || quantile(ratios, 0.1) < ratio * (1 - tolerance) ||
        quantile(ratios, 0.9) > ratio * (1 + tolerance))
      return std::nullopt;
    return std::abs(ratio - 1) <= std::min(tolerance, 0.5) ? 1 : ratio;
  }

 private:
  /// East and north on the plane that touches the WGS 84 ellipsoid in the middle of the line.
  [[nodiscard]] MapPoint projected(MapPoint place) const {
    constexpr double equatorialRadius = 6378137;
    constexpr double eccentricitySquared = 6.69437999014e-3;
    const double longitude = radians(place.x - centre_.x);
    const auto fromAxisAndEquator = [&](double latitude) {
      const double normal = equatorialRadius / std::sqrt(1 - eccentricitySquared * std::pow(std::sin(latitude), 2));
      return std::pair(normal * std::cos(latitude), normal * (1 - eccentricitySquared) * std::sin(latitude));
    };
    const double middle = radians(centre_.y);
    const auto [radius, height] = fromAxisAndEquator(radians(place.y));
    const auto [middleRadius, middleHeight] = fromAxisAndEquator(middle);
    const double north =
        (height - middleHeight) * std::cos(middle) - (radius * std::cos(longitude) - middleRadius) * std::sin(middle);
    return MapPoint{radius * std::sin(longitude), north} * (1 / metresPer(unit_));
  }

  const TraceIndex& index_;
  std::span<const int> traces_;
  const ImportOptions& options_;
  LengthUnit unit_;
  int angles_ = Lengths;
  MapPoint centre_;
};

bool hasBothEnds(const Headers& headers) {
  bool apart = false;
  for (int i = 0; i < headers.size() && !apart; ++i) apart = headers[i].source != headers[i].receiver;
  if (!apart) return false;
  if (headers.filled(&TraceHeader::source) && headers.filled(&TraceHeader::receiver)) return true;
  // One end is zero throughout: not filled in, or truly at the origin, as a lone shot or a well may be.
  if (headers.filled(&TraceHeader::offset))
    return headers.offsetRatio() == 1.0 || (headers.offsetRatio() && !headers.varies(&TraceHeader::shot));
  return headers.filled(&TraceHeader::source) ? headers.varies(&TraceHeader::receiverElevation)
                                              : !headers.varies(&TraceHeader::shot);
}

void checkAgainstOffsets(const Headers& headers, const TraceIndex& index, std::span<const int> traces,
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

/// Leaves out traces whose coordinates were not filled in, and so lie far from the others.
void dropStrays(PlacedTraces& placed, const Headers& headers, const TraceIndex& index, Progress progress) {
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

/// Along one shot, the offset grows by twice the CMP spacing from each CDP to the next. NaN if shots do not show that.
double offsetPerCdp(const Headers& headers) {
  std::map<std::pair<int, int>, double> offsets;
  for (int i = 0; i < headers.size(); ++i) {
    if (!offsets.try_emplace({headers[i].shot, headers[i].cdp}, headers[i].offset).second) return absent;
  }
  double rise = 0;
  double run = 0;
  double trend = 0;
  std::vector<double> slopes;
  for (auto from = offsets.begin(), to = std::next(from); to != offsets.end(); from = to++) {
    if (from->first.first != to->first.first) continue;
    const double cdps = static_cast<double>(to->first.second) - from->first.second;
    slopes.push_back(std::abs(to->second - from->second) / cdps);
    trend += to->second - from->second;
  }
  const double typical = median(slopes);
  for (const double slope : slopes) {
    if (std::abs(slope - typical) > 0.1 * typical + 1) continue;
    rise += slope;
    ++run;
  }
  return typical > 0 && run >= 0.7 * static_cast<double>(slopes.size()) ? std::copysign(rise / run, trend) : absent;
}

std::vector<MapTrace> fromCdpNumbers(const Headers& headers, const std::string& name, const ImportOptions& options,
                                     Progress progress) {
  const bool several = headers.varies(&TraceHeader::cdp);
  const double slope = offsetPerCdp(headers);
  if (several && !options.bin) {
    if (std::isnan(slope)) {
      throw Error(
          phrase("%1 has CDP numbers and offsets but no coordinates, so the distance between CMPs is unknown. Give it "
                 "with --bin.",
                 name));
    }
    progress.warn(phrase("%1 has no coordinates. Its shots' offsets put the CDPs %2 %3 apart; if not, give --bin.",
                         name, std::abs(slope) / 2, headers.unit()));
  }
  const double width = options.bin.value_or(several ? std::abs(slope) / 2 : 0);
  int first = headers[0].cdp;
  for (int i = 0; i < headers.size(); ++i) first = std::min(first, headers[i].cdp);
  std::vector<MapTrace> places(headers.size());
  for (int i = 0; i < headers.size(); ++i) {
    const double x = (static_cast<double>(headers[i].cdp) - first) * width;
    const double half = (slope < 0 ? -0.5 : 0.5) * headers[i].offset;
    places[i] = {{x - half, 0}, {x + half, 0}};
  }
  return places;
}

/// From one point of each trace, and its offset laid along the line that those points make.
std::vector<MapTrace> fromOnePoint(const Headers& headers, MapPoint TraceHeader::* member) {
  std::vector<MapTrace> places(headers.size());
  std::vector<int> ranks(headers.size());
  for (int i = 0; i < headers.size(); ++i) {
    places[i].source = places[i].receiver = headers.point(i, member);
    ranks[i] = member == &TraceHeader::centre ? headers[i].cdp : headers[i].shot;
  }
  const LineFrame frame(places, ranks);
  const double behind = member == &TraceHeader::centre ? 0.5 : member == &TraceHeader::source ? 0 : 1;
  for (int i = 0; i < headers.size(); ++i) {
    const double x = frame.toLine(places[i]).source.x;
    const MapPoint tangent = frame.toMap(x + 0.5) - frame.toMap(x - 0.5);
    const MapPoint step = tangent.length() > 0 ? tangent * (headers[i].offset / tangent.length()) : MapPoint{};
    places[i] = {places[i].source - step * behind, places[i].receiver + step * (1 - behind)};
  }
  return places;
}

MapPoint TraceHeader::* varyingPoint(const Headers& headers) {
  for (const auto member : {&TraceHeader::centre, &TraceHeader::source, &TraceHeader::receiver}) {
    if (headers.varies(member)) return member;
  }
  return nullptr;
}

/// Distances along a section whose path turns too far for a LineFrame, as one that ties wells does.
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
  const Headers headers(index, traces, options);
  PlacedTraces placed{.traces = traces};
  const bool byOffsets = options.geometry == GeometrySource::Offsets;
  if (options.geometry == GeometrySource::Coordinates || (!byOffsets && hasBothEnds(headers))) {
    checkAgainstOffsets(headers, index, traces, options, progress);
    placed.places.resize(traces.size());
    for (int i = 0; i < headers.size(); ++i) placed.places[i] = headers.trace(i);
    dropStrays(placed, headers, index, progress);
    return placed;
  }
  placed.approximate = true;
  if (const auto member = varyingPoint(headers); member && !byOffsets) {
    // Files that repeat the CDP's place as both source and receiver mean the midpoint.
    placed.places = fromOnePoint(headers, member);
    if (member == &TraceHeader::source && headers.filled(&TraceHeader::receiver)) {
      for (MapTrace& place : placed.places) place = {place.source * 2 - place.midpoint(), place.midpoint()};
    }
    return placed;
  }
  placed.fromCdpNumbers = true;
  if (!headers.filled(&TraceHeader::offset) && headers.size() > 1 && headers.distinctCdps()) {
    for (const Station& station : placeSection(index, traces, options, {}))
      placed.places.push_back({{station.x, 0}, {station.x, 0}});
    return placed;
  }
  if (!headers.filled(&TraceHeader::offset)) {
    throw Error(phrase(
        "%1 has no geometry: its headers hold neither coordinates nor offsets. It may be a stacked section. If they "
        "are at other bytes, name those with --source-x-byte, --receiver-x-byte or --offset-byte.",
        index.name));
  }
  if (!headers.filled(&TraceHeader::cdp)) {
    if (headers.varies(&TraceHeader::shot)) {
      throw Error(phrase(
          "%1 has no geometry: its headers hold offsets, but neither coordinates nor CDP numbers. If they are at "
          "other bytes, name those with --source-x-byte, --receiver-x-byte or --cdp-byte.",
          index.name));
    }
    progress.warn(
        phrase("%1 has offsets but neither coordinates nor CDP numbers. It is taken as one CMP gather.", index.name));
  }
  placed.places = fromCdpNumbers(headers, index.name, options, progress);
  return placed;
}

std::vector<Station> placeSection(const TraceIndex& index, std::span<const int> traces, const ImportOptions& options,
                                  Progress progress) {
  const Headers headers(index, traces, options);
  const auto member = options.geometry == GeometrySource::Offsets ? nullptr : varyingPoint(headers);
  const bool midpoints = member && member != &TraceHeader::centre && headers.filled(&TraceHeader::source) &&
                         headers.filled(&TraceHeader::receiver);
  std::vector<MapTrace> places(headers.size());
  std::vector<int> numbers(headers.size());
  for (int i = 0; i < headers.size(); ++i) {
    places[i].source = places[i].receiver =
        midpoints ? headers.trace(i).midpoint() : headers.point(i, member ? member : &TraceHeader::centre);
    numbers[i] = headers[i].cdp;
  }
  const bool numbered = headers.distinctCdps();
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
  if (frame.measuresDistance()) {
    for (Station& station : stations) station.x -= start;
  } else if (LineFrame::coversArea(places)) {
    measureAlongPath(stations, index.name);
  }
  return stations;
}

}  // namespace nipwave
