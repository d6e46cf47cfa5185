#include "nipwave/io/traces/survey_assignment.hpp"

#include <functional>
#include <set>

#include "nipwave/base/phrase.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/io/storage/files.hpp"
#include "nipwave/io/traces/projection.hpp"
#include "nipwave/io/traces/trace_store.hpp"
#include "nipwave/seismic/station_book.hpp"

namespace nipwave {
namespace {

constexpr size_t mostRowsForARecord = 1000;

bool needsPosition(const TraceHeader& header) {
  return !trace_kind::isAuxiliary(header.kind) && !(trace_kind::isDead(header.kind) && header.channel == 0);
}

void setPositions(TraceHeader& header, const FieldPoint& source, const FieldPoint& receiver) {
  const auto known = [](double value) { return std::isnan(value) ? 0.0F : static_cast<float>(value); };
  const MapPoint step = receiver.place - source.place;
  header.source = source.place;
  header.receiver = receiver.place;
  header.offset = std::copysign(step.length(), step.x);
  header.sourceElevation = known(source.elevation);
  header.sourceDepth = known(source.depth);
  header.receiverElevation = known(receiver.elevation) - known(receiver.depth);
  if (header.appliedStatic == 0 && source.staticShift + receiver.staticShift != 0) {
    header.pendingStatic = known(source.staticShift + receiver.staticShift);
    header.receiverStatic = known(receiver.staticShift);
  }
}

void clearPositions(TraceHeader& header) {
  header.source = header.receiver = header.centre = {};
  header.offset = header.cdp = 0;
  header.scalar = header.coordinateUnits = 1;
}

void warnOfNumbers(Progress progress, const std::vector<double>& numbers,
                   const std::function<std::string(std::string)>& text) {
  if (!numbers.empty()) progress.warn(text(numberList(numbers)));
}

void warnOfRepeatedRecords(const RecordedTraces& traces, Progress progress) {
  std::vector<std::tuple<int, int, int>> channels;
  for (const TraceHeader& header : traces.headers) {
    if (needsPosition(header)) channels.emplace_back(header.shot, header.channel, header.kind);
  }
  std::ranges::sort(channels);
  std::vector<double> repeated;
  for (size_t i = 1; i < channels.size(); ++i) {
    if (channels[i] == channels[i - 1]) repeated.push_back(std::get<0>(channels[i]));
  }
  warnOfNumbers(progress, repeated, [&](const std::string& list) {
    return phrase("%1 has these records more than once, and all are used: %2.", traces.name, list);
  });
}

/// The x of a channel, counted from 0, for the shot at `source`.
double receiverOn(const RegularSpread& spread, double source, int channel) {
  const double nominal = *spread.firstOffset + channel * *spread.groupInterval;
  if (spread.kind == SpreadKind::Fixed) return spread.firstShot.value_or(0) + nominal;
  if (spread.kind == SpreadKind::Towed) return source - std::copysign(nominal, *spread.shotInterval);
  const double sense = std::copysign(1.0, *spread.groupInterval);
  const bool pastShot = spread.gap && sense * nominal > -*spread.gap / 2 + std::abs(*spread.groupInterval) / 2;
  return source + nominal + (pastShot ? sense * *spread.gap - *spread.groupInterval : 0);
}

void layOutSpread(const RecordedTraces& traces, const RegularSpread& spread, Progress progress) {
  if (!spread.groupInterval || !spread.shotInterval || !spread.firstOffset || *spread.groupInterval == 0)
    throw UsageError(phrase("A regular spread needs --group-interval, --shot-interval and --first-offset."));
  std::set<int> records;
  int firstChannel = std::numeric_limits<int>::max();
  for (const TraceHeader& header : traces.headers) {
    if (!needsPosition(header)) continue;
    records.insert(header.shot);
    firstChannel = std::min(firstChannel, header.channel);
  }
  if (records.empty()) return;
  const double firstRecord = spread.firstRecord.value_or(*records.begin());
  for (TraceHeader& header : traces.headers) {
    clearPositions(header);
    if (!needsPosition(header)) continue;
    const double source = spread.firstShot.value_or(0) + (header.shot - firstRecord) * *spread.shotInterval;
    header.source.x = source;
    header.receiver.x =
        receiverOn(spread, source,
                   static_cast<int>(std::min<std::int64_t>(std::int64_t{header.channel} - firstChannel, mostTraces)));
    header.offset = header.receiver.x - source;
  }
  constexpr size_t mostListed = 100'000;
  std::vector<double> missing;
  for (int record = *records.begin(); record < *records.rbegin() && missing.size() < mostListed; ++record) {
    if (!records.contains(record)) missing.push_back(record);
  }
  warnOfNumbers(progress, missing, [&](const std::string& list) {
    return phrase(
        "%1 lacks these records, whose shot points are left empty: %2. If no points were skipped, place the "
        "shots with --survey.",
        traces.name, list);
  });
}

void projectSurvey(FieldGeometry& geometry, const std::string& name, LengthUnit unit, Progress progress) {
  std::vector<MapPoint*> places;
  places.reserve(geometry.stations.size() + geometry.shots.size());
  for (FieldPoint& station : geometry.stations) places.push_back(&station.place);
  for (FieldShot& shot : geometry.shots) places.push_back(&shot.source.place);
  std::erase_if(places, [](const MapPoint* place) { return std::isnan(place->x); });
  const Projection project(name.empty() ? "utm" : name, *places[places.size() / 2], unit);
  for (MapPoint* place : places) *place = project(*place);
  if (name.empty())
    progress.warn(phrase("The survey's longitudes and latitudes are projected to %1; --projection chooses another.",
                         project.name()));
}

/// Finds the source and the receiver of each trace in a survey.
class Locator {
 public:
  Locator(const RecordedTraces& traces, FieldGeometry geometry)
      : traces_(traces), stations_(geometry.stations), sources_({}) {
    if (geometry.shots.empty())
      throw Error(phrase("The survey has no shots. Give a table of them, or SPS files of S and X cards."));
    if (stations_.empty())
      throw Error(phrase("The survey has no stations. Give a table of them, or an SPS file of R cards."));
    std::vector<FieldPoint> sources;
    for (FieldShot& shot : geometry.shots) {
      locate(shot.source);
      sources.push_back(shot.source);
      if (shot.record) addRow(std::move(shot));
    }
    sources_ = StationBook(sources);
    for (const TraceHeader& header : traces.headers) {
      if (needsPosition(header)) channels_.include(header.channel);
    }
  }

  /// Whether it found both.
  bool place(TraceHeader& header, const TracePegs& pegs) {
    const auto rows = pegs.nodal && !std::isnan(pegs.sourcePoint) ? rows_.end() : rows_.find(header.shot);
    const FieldShot* row = nullptr;
    if (rows != rows_.end()) {
      used_.insert(header.shot);
      row = pegs.nodal ? &rows->second.back() : rowFor(rows->second, header.channel);
      if (!row) return note(loneChannels_, header.channel);
    }
    const FieldPoint* source = row                           ? &row->source
                               : rows_.empty() || pegs.nodal ? sources_.find(pegs.sourceLine, pegs.sourcePoint)
                                                             : nullptr;
    if (!source || !source->located()) return note(missingRecords_, header.shot);
    const FieldPoint* receiver = receiverOf(pegs.nodal ? nullptr : row, header.channel, pegs);
    if (receiver) setPositions(header, *source, *receiver);
    return receiver != nullptr;
  }

  void report(Progress progress) const {
    const std::string& name = traces_.name;
    const auto listed = [](const std::set<double>& numbers) { return std::vector(numbers.begin(), numbers.end()); };
    warnOfNumbers(progress, stations_.duplicates(), [](const std::string& list) {
      return phrase("The survey lists these stations twice, and the later is used: %1.", list);
    });
    warnOfNumbers(progress, repeatedRows_, [](const std::string& list) {
      return phrase("The survey lists these records twice, and the later is used: %1.", list);
    });
    warnOfNumbers(progress, listed(missingRecords_), [&](const std::string& list) {
      return phrase("%1: these records are missing from the survey, and are left out: %2.", name, list);
    });
    warnOfNumbers(progress, listed(missingStations_), [&](const std::string& list) {
      return phrase("%1: these stations are missing from the survey, and their traces are left out: %2.", name, list);
    });
    warnOfNumbers(progress, listed(loneChannels_), [&](const std::string& list) {
      return phrase("%1: in some records the survey has no station for these channels, which are left out: %2.", name,
                    list);
    });
    std::vector<double> unused;
    for (const auto& [record, rows] : rows_) {
      if (used_.size() > 1 && !used_.contains(record)) unused.push_back(record);
    }
    warnOfNumbers(progress, unused, [&](const std::string& list) {
      return phrase("%1 lacks these records of the survey: %2.", name, list);
    });
  }

 private:
  static bool note(std::set<double>& numbers, double number) {
    numbers.insert(number);
    return false;
  }

  static bool covers(const FieldShot& row, std::int64_t channel) {
    return channel >= row.firstChannel && channel <= row.lastChannel.value_or(mostTraces) &&
           (channel - row.firstChannel) % row.channelStep == 0;
  }

  /// A row without a last channel reaches as far as the next row's first.
  static const FieldShot* rowFor(const std::vector<FieldShot>& rows, int channel) {
    const FieldShot* best = nullptr;
    for (const FieldShot& row : rows) {
      if (covers(row, channel) && (!best || row.firstChannel >= best->firstChannel)) best = &row;
    }
    return best;
  }

  /// Fills in what a shot's row leaves to its station.
  void locate(FieldPoint& source) {
    if (source.located() && !std::isnan(source.elevation)) return;
    const std::optional<FieldPoint> ground = stations_.groundAt(source.peg);
    if (!ground && !source.located() && !std::isnan(source.peg.number)) missingStations_.insert(source.peg.number);
    if (!ground) return;
    if (!source.located()) source.place = ground->place;
    if (std::isnan(source.elevation)) source.elevation = ground->elevation;
  }

  void addRow(FieldShot shot) {
    std::vector<FieldShot>& rows = rows_[*shot.record];
    if (std::erase_if(rows, [&](const FieldShot& row) { return row.firstChannel == shot.firstChannel; }) > 0)
      repeatedRows_.push_back(*shot.record);
    if (rows.size() == mostRowsForARecord)
      throw Error(phrase("The survey is past the limit of %1 rows for record %2.", mostRowsForARecord, *shot.record));
    rows.push_back(std::move(shot));
  }

  const FieldPoint* receiverOf(const FieldShot* row, int channel, const TracePegs& pegs) {
    const FieldPoint* found = nullptr;
    double number = absent;
    if (row && !std::isnan(row->firstStation.number)) {
      Peg peg = row->firstStation;
      number = peg.number =
          stations_.stationOf(*row, static_cast<int>((std::int64_t{channel} - row->firstChannel) / row->channelStep));
      found = stations_.find(peg);
    } else {
      number = pegs.receiverPoint;
      found = stations_.find(pegs.receiverLine, number);
      // Many recorders put the channel's number where the station's belongs.
      const bool unnamed = std::isnan(number) || (number == channel && !pegs.nodal);
      if (!found && unnamed) std::tie(found, number) = onFixedSpread(channel);
    }
    if (!found) note(std::isnan(number) ? loneChannels_ : missingStations_, std::isnan(number) ? channel : number);
    return found;
  }

  /// A fixed spread has one station for each channel, or stations that bear the channels' numbers.
  [[nodiscard]] std::pair<const FieldPoint*, double> onFixedSpread(int channel) const {
    const double channels = channels_.length() + 1;
    if (stations_.stationCount() == channels)
      return {stations_.ranked(static_cast<int>(channel - channels_.low)), absent};
    const FieldPoint* first = stations_.ranked(0);
    const FieldPoint* last = stations_.ranked(stations_.stationCount() - 1);
    if (first && channels_.contains(first->peg.number) && channels_.contains(last->peg.number))
      return {stations_.find(Peg{.number = static_cast<double>(channel)}), channel};
    throw Error(
        phrase("%1 has %2 channels and the survey %3 stations, and nothing says which are whose. Add a column "
               "'first_station' to the table of shots, or give the SPS file of X cards.",
               traces_.name, channels, stations_.stationCount()));
  }

  const RecordedTraces& traces_;
  StationBook stations_;
  StationBook sources_;
  std::map<int, std::vector<FieldShot>> rows_;
  Interval channels_ = Interval::none();
  std::set<int> used_;
  std::vector<double> repeatedRows_;
  std::set<double> missingRecords_, missingStations_, loneChannels_;
};

/// A shot or a station without an elevation stands as high as the nearest station that has one.
void fillElevations(FieldGeometry& geometry) {
  constexpr double mostComparisons = 2e8;
  std::vector<FieldPoint> known;
  std::vector<FieldPoint*> unknown;
  for (FieldPoint& station : geometry.stations) {
    if (station.located() && !std::isnan(station.elevation)) known.push_back(station);
    if (station.located() && std::isnan(station.elevation)) unknown.push_back(&station);
  }
  for (FieldShot& shot : geometry.shots) {
    if (shot.source.located() && std::isnan(shot.source.elevation)) unknown.push_back(&shot.source);
  }
  const size_t stride = 1 + static_cast<size_t>(static_cast<double>(known.size() * unknown.size()) / mostComparisons);
  for (FieldPoint* point : unknown) {
    double least = Interval::infinity;
    for (size_t i = 0; i < known.size(); i += stride) {
      const auto [x, y] = known[i].place - point->place;
      if (x * x + y * y >= least) continue;
      least = x * x + y * y;
      point->elevation = known[i].elevation;
    }
  }
}

}  // namespace

FieldGeometry readSurvey(const ImportOptions& options, Progress progress) {
  std::vector<NamedBytes> files = embeddedFiles(options.surveyText);
  for (const std::string& name : surveyFiles(options)) files.push_back({name, readFile(name)});
  return parseSurvey(files, {.decimalMark = options.surveyDecimalMark, .unit = chosenUnit(options)}, progress);
}

std::optional<LengthUnit> assignPositions(const RecordedTraces& traces, const ImportOptions& options,
                                          std::optional<LengthUnit> recordsUnit, Progress progress) {
  warnOfRepeatedRecords(traces, progress);
  if (options.spread.kind != SpreadKind::None) {
    if (options.hasSurvey()) throw UsageError(phrase("Give either --survey or --layout, not both."));
    layOutSpread(traces, options.spread, progress);
    return recordsUnit;
  }
  FieldGeometry geometry = readSurvey(options, progress);
  const std::optional<LengthUnit> unit = geometry.unit ? geometry.unit : recordsUnit;
  if (geometry.geographic) projectSurvey(geometry, options.projection, unit.value_or(LengthUnit::Metre), progress);
  fillElevations(geometry);
  Locator locator(traces, std::move(geometry));
  Interval records = Interval::none();
  bool anyPlaced = false;
  for (size_t i = 0; i < traces.headers.size(); ++i) {
    if (i % 65536 == 0) progress.checkpoint();
    TraceHeader& header = traces.headers[i];
    clearPositions(header);
    if (!needsPosition(header)) continue;
    records.include(header.shot);
    const bool placed = locator.place(header, traces.pegs.empty() ? TracePegs() : traces.pegs[i]);
    if (!placed) header.kind = trace_kind::dummy;
    anyPlaced = anyPlaced || placed;
  }
  locator.report(progress);
  if (!anyPlaced) {
    throw Error(
        phrase("The survey places none of the traces of %1, whose records run from %2 to %3. Check that it is "
               "this line's, and that it numbers records and stations alike.",
               traces.name, roundedText(records.low, 10), roundedText(records.high, 10)));
  }
  return unit;
}

}  // namespace nipwave
