#include "nipwave/io/traces/survey_reader.hpp"

#include <numeric>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/traces/datum.hpp"
#include "nipwave/io/traces/header_geometry.hpp"
#include "nipwave/io/traces/text_header.hpp"
#include "nipwave/io/traces/time_axis.hpp"
#include "nipwave/io/traces/trace_selection.hpp"
#include "nipwave/seismic/binning.hpp"
#include "nipwave/seismic/ground.hpp"

namespace nipwave {
namespace {

Binning chooseBins(std::span<const TraceGeometry> geometry, std::span<const int> numbers, const PlacedTraces& placed,
                   const TraceIndex& index, const ImportOptions& options, Progress progress) {
  if (options.bin && !placed.fromCdpNumbers) return binByMidpoint(geometry, *options.bin);
  const char* unit = symbol(index.unit.value_or(LengthUnit::Metre));
  const double width = naturalBinWidth(geometry);
  if (index.surveyed || index.format().fromRecorder() || !options.centreLine.empty())
    return binByMidpoint(geometry, width);
  if (auto binning = binByNumber(geometry, numbers)) {
    const double spacing = stationSpacing(binning->stations);
    if (binning->stations.size() == 1 || placed.fromCdpNumbers || spacing < 3.5 * width) return std::move(*binning);
    Binning finer = binByMidpoint(geometry, width);
    if (finer.stations.size() < 3 * binning->stations.size()) return std::move(*binning);
    progress.warn(
        phrase("%1: the CDP numbers are too coarse, %2 %3 apart. New CMPs are made %4 %3 apart; --bin chooses another "
               "spacing.",
               index.name, roundedText(spacing, 4), unit, roundedText(width, 4)));
    return finer;
  }
  const bool prestack = std::ranges::any_of(placed.places, [](const MapTrace& place) { return place.offset() > 0; });
  if (prestack && !LineFrame::coversArea(placed.places)) {
    progress.warn(
        phrase("%1: the CDP numbers are missing or do not follow the midpoints. New CMPs are made %2 %3 apart; --bin "
               "chooses another spacing.",
               index.name, roundedText(width, 4), unit));
  }
  return binByMidpoint(geometry, width);
}

/// The stations that `writeSection` stored, unless another program has since wiped them.
std::optional<std::vector<Station>> ownStations(const TraceIndex& index, std::span<const int> traces) {
  std::vector<Station> stations;
  stations.reserve(traces.size());
  for (const int trace : traces) {
    const TraceHeader& header = index.headers[trace];
    const segy::Words words = index.store->header(trace);
    stations.push_back({header.cdp, words[segy::trace::alongLine], segy::scaled(header.centre.x, header.scalar),
                        segy::scaled(header.centre.y, header.scalar),
                        0 - segy::scaled(words[segy::trace::receiverElevation], words[segy::trace::elevationScalar])});
    if (!(std::abs(stations.back().x) < 1e12)) return std::nullopt;
  }
  const bool wiped = std::ranges::count(stations, 0.0, &Station::x) == std::ssize(stations) &&
                     stations.front().easting != stations.back().easting;
  return wiped ? std::nullopt : std::optional(std::move(stations));
}

/// In depth, a unit of length takes the place of a millisecond.
SectionAxis statedAxis(const TraceIndex& index, std::span<const int> traces, const Sampling& stored) {
  if (!inDepth(index, traces)) return {Domain::Time, stored};
  return {Domain::Depth, {stored.count(), 1000 * stored.step(), 1000 * stored.first()}};
}

}  // namespace

MappedLine mappedLineOf(const TraceIndex& index, const ImportOptions& options, Progress progress) {
  std::vector<int> traces = seismicTraces(index, false, progress);
  requireSeismicTimes(index, traces, options);
  PlacedTraces placed = placeTraces(index, std::move(traces), options, progress);
  progress.report(0.3);
  const size_t count = placed.traces.size();
  std::vector<TraceGeometry> geometry(count);
  std::vector<int> numbers(count);
  std::vector<int> shots(count);
  for (size_t i = 0; i < count; ++i) {
    const TraceHeader& header = index.headers[placed.traces[i]];
    const auto [source, receiver] = placed.places[i];
    geometry[i] = {{source.x, source.y}, {receiver.x, receiver.y}, header.shot};
    numbers[i] = header.cdp;
    shots[i] = header.shot;
  }
  // Shots are told apart on the map, where a bend in the line does not move them.
  double longest = 0;
  for (const MapTrace& place : placed.places) longest = std::max(longest, place.offset());
  identifyShots(geometry, (placed.approximate ? 0.05 : 0.002) * longest);

  const bool numbered = std::ranges::min(numbers) < std::ranges::max(numbers);
  const LineFrame frame(placed.places, numbered ? numbers : shots, cornersIn(options.centreLine));
  for (size_t i = 0; i < count; ++i) {
    const auto [source, receiver] = frame.toLine(placed.places[i]);
    geometry[i].source = {source.x, source.y};
    geometry[i].receiver = {receiver.x, receiver.y};
  }
  progress.report(0.6);
  Binning bins = chooseBins(geometry, numbers, placed, index, options, progress);
  const double start = frame.measuresDistance() ? bins.stations.front().x : 0;
  for (Station& station : bins.stations) {
    const MapPoint place = frame.toMap(station.x);
    station = {station.cdp, station.x - start, place.x, place.y};
  }
  for (size_t i = 0; i < count; ++i) {
    geometry[i].cmp = bins.cmps[i];
    geometry[i].source.x -= start;
    geometry[i].receiver.x -= start;
  }
  const Datum datum = referToDatum(geometry, index, placed.traces, options, progress);
  placeOnGround(bins.stations, geometry);
  AlignedTraces aligned = alignTraces(index, placed.traces, datum.statics, 0, options, progress);
  progress.report(1);
  return {{index.name,
           aligned.time,
           index.unit.value_or(LengthUnit::Metre),
           std::move(bins.stations),
           std::move(geometry),
           std::move(aligned.source),
           {datum.elevation, placed.geographic && options.projection.empty() ? "local" : options.projection}},
          std::move(placed.traces),
          std::move(placed.places)};
}

Survey surveyOf(const TraceIndex& index, const ImportOptions& options, Progress progress) {
  return mappedLineOf(index, options, progress).survey;
}

Survey openSurvey(std::span<const std::filesystem::path> paths, const ImportOptions& options, Progress progress) {
  return surveyOf(indexTraces(paths, options, progress.part(0, 0.8)), options, progress.part(0.8, 1));
}

Survey openSurvey(const std::filesystem::path& path, const ImportOptions& options, Progress progress) {
  return openSurvey(std::span(&path, 1), options, progress);
}

Section readSection(const std::filesystem::path& path, const ImportOptions& options, Progress progress) {
  // A survey describes the records, and not what was made of them.
  ImportOptions unsurveyed = options;
  unsurveyed.survey = unsurveyed.surveyText = {};
  unsurveyed.spread = {};
  const TraceIndex index = indexTraces(std::span(&path, 1), unsurveyed, progress.part(0, 0.5));
  const std::vector<int> traces = seismicTraces(index, true, progress);
  const AlignedTraces aligned = alignTraces(index, traces, {}, -Interval::infinity, options, progress);
  const std::optional<SectionAxis> own = sectionAxisIn(index.format().text, aligned.time);

  const bool asWritten =
      own && !options.coordinateScale && options.bytes == HeaderBytes{} && options.geometry != GeometrySource::Offsets;
  auto places = asWritten ? ownStations(index, traces) : std::nullopt;
  if (!places) places = placeSection(index, traces, options, progress);
  std::vector<int> order(traces.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](int i) { return (*places)[i].x; });
  std::vector<Station> stations(order.size());
  std::ranges::transform(order, stations.begin(), [&](int i) { return (*places)[i]; });

  const SectionAxis axis = own ? *own : statedAxis(index, traces, aligned.time);
  Section section(std::move(stations), axis.vertical, index.unit.value_or(LengthUnit::Metre), axis.domain);
  for (int i = 0; i < section.traceCount(); ++i) {
    if (i % 256 == 0) progress.report(0.5 + 0.5 * i / section.traceCount());
    if (!trace_kind::isDead(index.headers[traces[order[i]]].kind)) aligned.source->read(order[i], section.trace(i));
  }
  progress.report(1);
  return section;
}

}  // namespace nipwave
