#include "nipwave/io/traces/conversion.hpp"

#include "nipwave/base/phrase.hpp"
#include "nipwave/io/tables/table_cells.hpp"
#include "nipwave/io/traces/segy_output.hpp"
#include "nipwave/io/traces/segy_walk.hpp"
#include "nipwave/io/traces/survey_reader.hpp"
#include "nipwave/io/traces/time_axis.hpp"
#include "nipwave/io/traces/trace_selection.hpp"

namespace nipwave {
namespace {

/// Nothing for SEG-Y.
std::optional<std::endian> suOrderFor(const std::filesystem::path& output, const ConversionOptions& options) {
  const bool su = options.format == OutputFormat::Su ||
                  (options.format == OutputFormat::Automatic && lowerCase(output.extension().string()) == ".su");
  if (!su && options.order == ByteOrder::Little)
    throw UsageError(phrase("SEG-Y is written big-endian. For SU, name the output .su or give --format su."));
  if (!su) return std::nullopt;
  return options.order == ByteOrder::Native ? std::endian::native
         : options.order == ByteOrder::Big  ? std::endian::big
                                            : std::endian::little;
}

/// A trace to write, with its header's coordinates as lengths unless the header says that they are angles.
struct ConvertedTrace {
  int stored = 0;   ///< in the index
  int inLine = -1;  ///< in the survey, if it is part of one
  TraceHeader header;
};

ConvertedTrace asStored(const TraceIndex& index, int trace, const ImportOptions& options) {
  ConvertedTrace converted{trace, -1, index.headers[trace]};
  TraceHeader& header = converted.header;
  const auto scale = index.surveyed ? std::nullopt : options.coordinateScale;
  for (MapPoint* point : {&header.source, &header.receiver, &header.centre})
    *point = scale ? *point * *scale
                   : MapPoint{segy::scaled(point->x, header.scalar), segy::scaled(point->y, header.scalar)};
  if (options.coordinateUnit != CoordinateUnit::Automatic && !index.surveyed)
    header.coordinateUnits = static_cast<std::int16_t>(options.coordinateUnit);
  return converted;
}

/// Whether the line's positions say more than the headers do. A file's own geometry is otherwise copied as it is.
bool gainsGeometry(const TraceIndex& index, const ImportOptions& options) {
  return index.surveyed || index.format().fromRecorder() || options.bin || !options.centreLine.empty() ||
         !options.projection.empty() || options.receivers != ReceiverSide::Automatic;
}

void takeGeometry(std::vector<ConvertedTrace>& traces, const MappedLine& line, bool positions) {
  for (int i = 0; i < line.survey.traceCount(); ++i) {
    ConvertedTrace& trace = traces[line.traces[i]];
    trace.inLine = i;
    if (!positions) continue;
    const TraceGeometry& geometry = line.survey.traces()[i];
    const Station& station = line.survey.stations()[geometry.cmp];
    trace.header.source = line.places[i].source;
    trace.header.receiver = line.places[i].receiver;
    trace.header.centre = {station.easting, station.northing};
    trace.header.offset = geometry.offset();
    trace.header.cdp = station.cdp;
    trace.header.coordinateUnits = 1;
  }
}

/// Fills in the output's headers, on top of the input's own where it has SEG-Y's.
class HeaderConversion {
 public:
  HeaderConversion(const TraceIndex& index, std::span<const ConvertedTrace> traces, bool su, Domain domain)
      : index_(index), su_(su), depth_(domain == Domain::Depth) {
    ScalarChoice coordinates;
    ScalarChoice heights;
    ScalarChoice times(largestShortWord);
    for (const ConvertedTrace& trace : traces) {
      const TraceHeader& header = trace.header;
      for (const MapPoint point : {header.source, header.receiver, header.centre}) {
        coordinates.include(point.x);
        coordinates.include(point.y);
      }
      // Rounded, as floats hold few decimal values exactly.
      for (const float height : {header.sourceElevation, header.sourceDepth, header.receiverElevation})
        heights.include(std::round(1000.0 * height) / 1000);
      for (const double time : {header.delay, double{header.pendingStatic}, double{header.appliedStatic}})
        times.include(std::round(1e6 * time) / 1000);
    }
    coordinateScalar_ = coordinates.scalar();
    heightScalar_ = heights.scalar();
    timeScalar_ = su ? 1 : times.scalar();
  }

  void fill(HeaderDraft& draft, const ConvertedTrace& trace) const {
    using namespace segy;
    const TraceHeader& header = trace.header;
    copyOwnWords(draft, trace);
    draft.set(trace::shot, header.shot);
    draft.set(trace::channel, header.channel);
    draft.set(trace::cdp, header.cdp);
    const bool inDepth = depth_ && !trace_kind::isDead(header.kind);
    draft.set(trace::kind, !inDepth ? header.kind : su_ ? trace_kind::suDepth : trace_kind::depth);
    draft.set(trace::offset, header.offset);
    draft.set(trace::receiverElevation, header.receiverElevation, heightScalar_);
    draft.set(trace::sourceElevation, header.sourceElevation, heightScalar_);
    draft.set(trace::sourceDepth, header.sourceDepth, heightScalar_);
    draft.set(trace::elevationScalar, heightScalar_);
    draft.set(trace::coordinateScalar, coordinateScalar_);
    setPoint(draft, trace::sourceX, header.source);
    setPoint(draft, trace::receiverX, header.receiver);
    draft.set(trace::coordinateUnits, std::max<int>(header.coordinateUnits, 1));
    draft.set(trace::lagA, 0);
    draft.set(trace::delay, 1000 * header.delay, timeScalar_);
    if (su_) {
      draft.set(su::verticalFirst, depth_ ? 1000 * header.delay : header.delay);
    } else {
      setPoint(draft, trace::cdpX, header.centre);
      draft.set(trace::timeScalar, timeScalar_);
    }
  }

 private:
  void setPoint(HeaderDraft& draft, segy::Field<std::int32_t> x, MapPoint point) const {
    draft.set(x, point.x, coordinateScalar_);
    draft.set(segy::Field<std::int32_t>{x.byte + 4}, point.y, coordinateScalar_);
  }

  /// The words that Nipwave does not read are kept, under the output's scalars.
  void copyOwnWords(HeaderDraft& draft, const ConvertedTrace& trace) const {
    using namespace segy;
    const FileFormat& format = index_.store->fileOf(trace.stored).format;
    const Words own = index_.store->header(trace.stored);
    const bool fromSu = format.kind == FileKind::Su;
    draft.bytes() = own.bytes;
    draft.bytes().resize(traceHeaderBytes);
    if (own.order != std::endian::big) swapHeaderWords(draft.bytes(), fromSu);
    // SU and SEG-Y give different meanings to the bytes after these.
    constexpr size_t sharedBytes = 180;
    if (fromSu != su_) draft.bytes().replace(sharedBytes, std::string::npos, traceHeaderBytes - sharedBytes, '\0');
    for (int byte = 53; byte <= 65; byte += 4)
      draft.set(Field<std::int32_t>{byte}, scaled(own[Field<std::int32_t>{byte}], own[trace::elevationScalar]),
                heightScalar_);
    const int ownScalar = timeScalarOf(own, format.revision);
    for (int byte = 95; byte <= 113; byte += 2)
      draft.set(Field<std::int16_t>{byte}, scaled(own[Field<std::int16_t>{byte}], ownScalar), timeScalar_);
    const TraceHeader& header = trace.header;
    if (header.appliedStatic != 0) draft.set(trace::appliedStatic, 1000 * header.appliedStatic, timeScalar_);
    if (index_.surveyed && header.pendingStatic != 0) {
      draft.set(trace::sourceStatic, 1000 * (header.pendingStatic - header.receiverStatic), timeScalar_);
      draft.set(trace::receiverStatic, 1000 * header.receiverStatic, timeScalar_);
    }
  }

  const TraceIndex& index_;
  bool su_;
  bool depth_;
  int coordinateScalar_ = 1;
  int heightScalar_ = 1;
  int timeScalar_ = 1;
};

/// The axis of the seismic traces as they are stored. Auxiliary ones at another interval cannot be written with them.
Sampling storedAxis(std::vector<ConvertedTrace>& traces, const TraceIndex& index, const ImportOptions& options,
                    Progress progress) {
  const std::vector<int> seismic = seismicTraces(index, false, {});
  const double step = sampleInterval(index, seismic, options);
  if (step == 0)
    throw Error(phrase("%1: no header gives the sample interval. Give it with --interval, in seconds.", index.name));
  const size_t foreign = std::erase_if(traces, [&](const ConvertedTrace& trace) {
    return !options.interval && trace.header.interval > 0 && std::abs(trace.header.interval / 1e6 - step) > 1e-5 * step;
  });
  if (foreign > 0)
    progress.warn(
        phrase("%1: auxiliary traces with a sample interval of their own are not written: %2.", index.name, foreign));
  int longest = 0;
  for (const ConvertedTrace& trace : traces) longest = std::max(longest, index.store->sampleCount(trace.stored));
  return {longest, step, index.headers[seismic.front()].delay};
}

/// Once statics have been applied, the headers must not invite another program to apply them again.
void markAsProcessed(std::vector<ConvertedTrace>& traces, const Survey& line, const ImportOptions& options) {
  std::erase_if(traces, [](const ConvertedTrace& trace) { return trace.inLine < 0; });
  for (ConvertedTrace& trace : traces) {
    TraceHeader& header = trace.header;
    header.delay = line.time().first();
    if (options.headerStatics != HeaderStatics::Ignore)
      header.appliedStatic +=
          options.headerStatics == HeaderStatics::Add ? header.pendingStatic : -header.pendingStatic;
    if (!options.replacementVelocity) continue;
    header.sourceElevation = header.receiverElevation = static_cast<float>(options.datum.value_or(0));
    header.sourceDepth = 0;
  }
}

}  // namespace

Parameters parametersOf(ConversionOptions& options) {
  return {{"format", choice(options.format, {{"auto", phrase("Automatic")}, {"segy", "SEG-Y"}, {"su", "SU"}}),
           phrase("Format"), phrase("Automatic is SU if the output's name ends in .su, else SEG-Y.")},
          {"byte-order",
           choice(options.order, {{"native", phrase("This machine's")},
                                  {"big", phrase("big-endian")},
                                  {"little", phrase("little-endian")}}),
           phrase("Byte order"), phrase("Of SU. SEG-Y is always big-endian.")}};
}

void convertTraces(std::span<const std::filesystem::path> paths, const ImportOptions& import,
                   const std::filesystem::path& output, const ConversionOptions& options, const LineFilter& filter,
                   Progress progress) {
  const std::optional<std::endian> suOrder = suOrderFor(output, options);
  const TraceIndex index = indexTraces(paths, import, progress.part(0, 0.3));
  for (const TraceStore::File& file : index.store->files()) refuseToReplace(output, file.input->name());
  for (const std::string& name : surveyFiles(import)) refuseToReplace(output, name);

  std::vector<ConvertedTrace> traces;
  traces.reserve(index.headers.size());
  for (int trace = 0; trace < std::ssize(index.headers); ++trace) traces.push_back(asStored(index, trace, import));
  const bool processed = filter || import.replacementVelocity || import.headerStatics != HeaderStatics::Ignore;
  std::optional<Survey> line;
  try {
    if (processed || gainsGeometry(index, import)) {
      const MappedLine mapped = mappedLineOf(index, import, progress.part(0.3, 0.4));
      takeGeometry(traces, mapped, gainsGeometry(index, import));
      line = filter ? filter(mapped.survey) : mapped.survey;
    }
  } catch (const Error& error) {
    if (processed || index.surveyed || !index.format().fromRecorder()) throw;
    progress.warn(error.what());
  }
  if (processed) markAsProcessed(traces, *line, import);

  SectionAxis axis{Domain::Time, processed ? line->time() : storedAxis(traces, index, import, progress)};
  if (inDepth(index, seismicTraces(index, false, {})))
    axis = {Domain::Depth, {axis.vertical.count(), 1000 * axis.vertical.step(), 1000 * axis.vertical.first()}};
  SegyOutput file(output, {"Converted traces; record at byte 9, channel at 13", index.name}, axis,
                  index.unit.value_or(LengthUnit::Metre), line ? line->maxFold() : 1, suOrder);
  const HeaderConversion headers(index, traces, suOrder.has_value(), axis.domain);
  std::vector<float> samples(axis.vertical.count());
  for (size_t i = 0; i < traces.size(); ++i) {
    if (i % 256 == 0) progress.report(0.4 + 0.6 * static_cast<double>(i) / static_cast<double>(traces.size()));
    const ConvertedTrace& trace = traces[i];
    std::ranges::fill(samples, 0.0F);
    if (processed) {
      line->read(trace.inLine, samples);
    } else if (trace.header.kind != trace_kind::dead) {
      index.store->read(trace.stored, std::span(samples).first(index.store->sampleCount(trace.stored)));
    }
    headers.fill(file.header(), trace);
    file.write(samples);
  }
  progress.report(1);
  file.commit();
}

}  // namespace nipwave
