#include "nipwave/io/traces/header_survey.hpp"

#include <map>
#include <set>

#include "nipwave/base/phrase.hpp"

namespace nipwave {
namespace {

/// To the millimetre, which is finer than any header's and keeps the tables readable.
double surveyed(double length) { return std::round(1000 * length) / 1000; }
MapPoint surveyed(MapPoint place) { return {surveyed(place.x), surveyed(place.y)}; }

/// Whether the next channel, on this station, continues the run of channels in a row.
bool continuesRun(const FieldShot& row, int record, int channel, double station) {
  if (row.record != record || channel - 1 != row.lastChannel || station == row.lastStation) return false;
  const int steps = *row.lastChannel - row.firstChannel;
  return steps == 0 || station - row.lastStation == (row.lastStation - row.firstStation.number) / steps;
}

}  // namespace

std::vector<int> recordNumbers(const TraceIndex& index) {
  std::set<int> numbers;
  for (const TraceHeader& header : index.headers) {
    if (!trace_kind::isAuxiliary(header.kind) && !trace_kind::isDead(header.kind)) numbers.insert(header.shot);
  }
  return {numbers.begin(), numbers.end()};
}

FieldGeometry surveyInHeaders(const TraceIndex& index, const MappedLine& line) {
  std::map<std::pair<int, int>, int> channels;
  std::map<MapPoint, int> firstTraces;
  for (int i = 0; i < line.survey.traceCount(); ++i) {
    const TraceHeader& header = index.headers[line.traces[i]];
    if (!channels.try_emplace({header.shot, header.channel}, i).second) {
      throw Error(
          phrase("%1 has channel %2 of record %3 more than once, so tables by record and channel cannot describe it.",
                 index.name, header.channel, header.shot));
    }
    firstTraces.try_emplace(surveyed(line.places[i].receiver), i);
  }
  std::vector<std::pair<MapPoint, int>> receivers(firstTraces.begin(), firstTraces.end());
  std::ranges::stable_sort(receivers, {},
                           [&](const auto& receiver) { return line.survey.traces()[receiver.second].receiver.x; });

  FieldGeometry geometry{.unit = line.survey.unit()};
  std::map<MapPoint, double> numbers;
  for (const auto& [place, trace] : receivers) {
    const TraceHeader& header = index.headers[line.traces[trace]];
    numbers[place] = static_cast<double>(geometry.stations.size() + 1);
    geometry.stations.push_back({{.number = numbers[place]},
                                 place,
                                 surveyed(header.receiverElevation),
                                 0,
                                 surveyed(1000 * header.receiverStatic) / 1000});
  }
  for (const auto& [name, trace] : channels) {
    const auto [record, channel] = name;
    const TraceHeader& header = index.headers[line.traces[trace]];
    const double station = numbers.at(surveyed(line.places[trace].receiver));
    if (geometry.shots.empty() || !continuesRun(geometry.shots.back(), record, channel, station)) {
      const double shift = index.surveyed ? surveyed(1000 * (header.pendingStatic - header.receiverStatic)) / 1000 : 0;
      geometry.shots.push_back({.record = record,
                                .source = {{},
                                           surveyed(line.places[trace].source),
                                           surveyed(header.sourceElevation),
                                           surveyed(header.sourceDepth),
                                           shift},
                                .firstChannel = channel,
                                .firstStation = {.number = station}});
    }
    geometry.shots.back().lastChannel = channel;
    geometry.shots.back().lastStation = station;
  }
  return geometry;
}

}  // namespace nipwave
