#include "nipwave/io/traces/segy_walk.hpp"

#include <cmath>
#include <utility>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"

namespace nipwave::segy {
namespace {

/// Larger than any coordinate, offset or elevation on Earth, in any unit.
constexpr double largestHeaderValue = 1e12;

bool isTimeScalar(int word) { return std::ranges::count(std::array{10, 100, 1000, 10000}, std::abs(word)) > 0; }

/// Seismic Unix has codes of its own, and keeps in d1 and f1 what the interval and delay words cannot hold.
void readSuWords(TraceHeader& header, const Words& words) {
  const double step = words[su::verticalStep];
  const double first = words[su::verticalFirst];
  constexpr int oldDepthKind = 30;
  const bool unmarked = header.kind == 0 || header.kind == trace_kind::seismic;
  if (header.kind == oldDepthKind || (unmarked && step >= 0.5 && step <= 1000 && isTidy(step)))
    header.kind = trace_kind::suDepth;
  if (!(step > 1e-12 && step <= 1e4 && std::abs(first) < 1e6)) return;
  // As in SEG-Y, a unit of depth stands for a millisecond.
  const double toSeconds = header.kind == trace_kind::suDepth ? 1e-3 : 1;
  if (header.kind != trace_kind::suDepth && !(std::abs(1e6 * step - header.interval) < 1 && header.interval > 0))
    return;
  header.interval = static_cast<float>(tidied(1e6 * toSeconds * step));
  if (header.kind == trace_kind::suDepth || std::abs(first - header.delay) < 1e-3)
    header.delay = tidied(first) * toSeconds;
}

TraceHeader parseHeader(const Words& words, const Layout& layout, const HeaderBytes& bytes) {
  // Extension 1 overrides a word in its standard place, with no scalar; a word that the user has moved stands.
  const int scalar = words[trace::coordinateScalar];
  const auto wide = [&](Field<double> field, double otherwise, double factor = 1) {
    return words[field] != 0 && std::abs(words[field]) < largestHeaderValue ? words[field] / factor : otherwise;
  };
  const auto length = [&](int byte, Field<std::int32_t> standard, Field<double> extended, double factor) {
    const double value = words[Field<std::int32_t>{byte}];
    return byte == standard.byte ? wide(extended, value, factor) : value;
  };
  const auto number = [&](int byte, Field<std::int32_t> standard, Field<std::int64_t> extended) {
    const bool overridden = byte == standard.byte && words[extended] != 0 && std::in_range<int>(words[extended]);
    return overridden ? static_cast<int>(words[extended]) : words[Field<std::int32_t>{byte}];
  };
  const auto height = [&](Field<std::int32_t> standard, Field<double> extended) {
    return static_cast<float>(wide(extended, scaled(words[standard], words[trace::elevationScalar])));
  };
  const int timeScalar = timeScalarOf(words, layout.revision);
  const int statics = words[trace::appliedStatic] == 0 ? words[trace::sourceStatic] + words[trace::receiverStatic] : 0;
  const double factor = factorOf(scalar);

  TraceHeader header{
      .source = {length(bytes.sourceX, trace::sourceX, extension::sourceX, factor),
                 length(bytes.sourceY, trace::sourceY, extension::sourceY, factor)},
      .receiver = {length(bytes.receiverX, trace::receiverX, extension::receiverX, factor),
                   length(bytes.receiverY, trace::receiverY, extension::receiverY, factor)},
      .centre = {length(bytes.cdpX, trace::cdpX, extension::cdpX, factor),
                 length(bytes.cdpY, trace::cdpY, extension::cdpY, factor)},
      .offset = length(bytes.offset, trace::offset, extension::offset, 1),
      .delay = scaled(words[trace::delay], timeScalar) / 1000,
      .sourceElevation = height(trace::sourceElevation, extension::sourceElevation),
      .sourceDepth = height(trace::sourceDepth, extension::sourceDepth),
      .receiverElevation = height(trace::receiverElevation, extension::receiverElevation),
      .pendingStatic = static_cast<float>(scaled(statics, timeScalar) / 1000),
      .appliedStatic = static_cast<float>(scaled(words[trace::appliedStatic], timeScalar) / 1000),
      .interval = static_cast<float>(wide(extension::interval, layout.exactInterval ? 0 : words[trace::interval])),
      .shot = number(bytes.shot, trace::shot, extension::shot),
      .channel = words[trace::channel],
      .cdp = number(bytes.cdp, trace::cdp, extension::cdp),
      .kind = words[trace::kind],
      .scalar = words[trace::coordinateScalar],
      .coordinateUnits = words[trace::coordinateUnits]};
  if (layout.su && bytes.cdpX == trace::cdpX.byte) header.centre = {};
  if (layout.su) readSuWords(header, words);
  return header;
}

/// Walks one file from trace to trace.
class Walk {
 public:
  Walk(const InputFile& file, Layout layout, const HeaderBytes& bytes, Progress progress)
      : file_(file), layout_(std::move(layout)), bytes_(bytes), progress_(progress), walk_(file, progress) {}

  FileTraces run() {
    const Words first = headerAt(layout_.firstTrace);
    firstSamples_ = statedSamples(first);
    firstInterval_ = first[trace::interval];
    const bool firstIsBlank = isBlank(first);
    walk_.expect((layout_.end - layout_.firstTrace) / layout_.traceBytes(layout_.samples));

    std::int64_t start = layout_.firstTrace;
    while (start + layout_.headerBytes() <= layout_.end) {
      if (layout_.su) followByteOrder(start);
      const Words words = headerAt(start);
      const bool text = isText(words.bytes);
      if (text && repeatsFileHeader(start)) {
        start += layout_.firstTrace;
        ++joins_;
        continue;
      }
      if (text && !overwrittenAt(start)) break;
      const std::optional<TracePlace> stated = text || isGarbled(start, words) ? std::nullopt : placeAt(start, words);
      if (!stated) refuseUnlessSkippable(start);
      const TracePlace place = stated.value_or(TracePlace{start, layout_.headerBytes(), layout_.samples, coding()});
      if (place.end() > layout_.end) break;
      if (stated) {
        TraceHeader header = parseHeader(words, layout_, bytes_);
        if (isBlank(words) && !firstIsBlank && firstSamples_ != 0) header.kind = trace_kind::dead;
        settleDelay(header, words, place);
        walk_.add(header, place);
      } else {
        walk_.addDamaged(place);
      }
      start = place.end();
    }
    warnOfLosses(start);
    return walk_.finish({layout_.su ? FileKind::Su : FileKind::Segy, layout_.revision, layout_.interval,
                         layout_.exactInterval, layout_.unit, layout_.text, layout_.remarks});
  }

 private:
  [[nodiscard]] SampleCoding coding() const { return {layout_.format, layout_.order}; }

  static bool isBlank(const Words& header) { return header.bytes.find_first_not_of('\0') == std::string_view::npos; }

  Words headerAt(std::int64_t start) {
    const std::string_view bytes = walk_.view(start, std::min(layout_.headerBytes(), 2 * traceHeaderBytes));
    const bool extended = isFirstExtension(bytes.substr(traceHeaderBytes));
    return {extended ? bytes : bytes.substr(0, traceHeaderBytes), layout_.order};
  }

  /// SU has no file header, so files from machines of either byte order can be joined into one.
  void followByteOrder(std::int64_t start) {
    const Words words = headerAt(start);
    const Words swapped{words.bytes, words.order == std::endian::big ? std::endian::little : std::endian::big};
    const auto repeatsFirst = [&](const Words& header) {
      return header[trace::interval] == firstInterval_ && header[trace::samples] == firstSamples_;
    };
    if (repeatsFirst(words) || !repeatsFirst(swapped)) return;
    layout_.order = swapped.order;
    if (!std::exchange(orderChanged_, true))
      layout_.remarks.push_back(phrase("The traces change their byte order on the way. Each is read in its own."));
  }

  /// Some programs put the start of the trace into lag time A, the time from the first sample to the time break.
  void settleDelay(TraceHeader& header, const Words& words, const TracePlace& place) {
    const double lag = scaled(words[trace::lagA], timeScalarOf(words, layout_.revision)) / 1000;
    const double length = place.samples * (header.interval > 0 ? header.interval : layout_.interval) / 1e6;
    if (header.delay == 0 && lag != 0 && lag < length && lag > -10 * length) {
      header.delay = -lag;
      if (!std::exchange(lagged_, true)) {
        layout_.remarks.push_back(
            phrase("Lag time A at byte 105 puts the first sample at %1 s. --delay overrules this.", header.delay));
      }
    }
    const bool unscaled = !layout_.su && layout_.revision == 0 && isTimeScalar(words[trace::timeScalar]);
    if (unscaled && header.delay != 0 && !std::exchange(scalarIgnored_, true)) {
      layout_.remarks.push_back(
          phrase("The file names no revision, so byte 215 is not taken as the scalar of its times. If it is one, give "
                 "--delay %1.",
                 scaled(header.delay, words[trace::timeScalar])));
    }
  }

  /// Whether part of a header has been overwritten: many bytes are set that no header before it uses, nor the next.
  [[nodiscard]] bool isGarbled(std::int64_t start, const Words& words) {
    constexpr int fewestHeadersBefore = 3;
    constexpr int fewestStrayBytes = 20;
    const auto strayBytesIn = [&](std::string_view bytes) {
      int count = 0;
      for (size_t i = 0; i < usedBytes_.size(); ++i)
        count += static_cast<int>(usedBytes_[i] == 0) & static_cast<int>(bytes[i] != 0);
      return count;
    };
    if (walk_.count() >= fewestHeadersBefore && strayBytesIn(words.bytes) >= fewestStrayBytes && fillsFile(start)) {
      const std::string next = file_.bytesAt(start + layout_.traceBytes(layout_.samples), traceHeaderBytes);
      const bool nextAgrees = next.size() == traceHeaderBytes && 2 * strayBytesIn(next) >= fewestStrayBytes &&
                              Words{next, layout_.order}[trace::samples] == words[trace::samples];
      if (!nextAgrees && !orderChanged_) return true;
    }
    for (size_t i = 0; i < usedBytes_.size(); ++i) usedBytes_[i] |= words.bytes[i];
    return false;
  }

  /// Whether text stands here only because it was written over some traces: the last trace is still in its place.
  [[nodiscard]] bool overwrittenAt(std::int64_t start) const {
    const std::int64_t last = layout_.end - layout_.traceBytes(layout_.samples);
    return fillsFile(start) && last > start &&
           statedSamples({file_.bytesAt(last, traceHeaderBytes), layout_.order}) == firstSamples_;
  }

  /// Whether a file of the same sampling and unit begins here, as it does where shot files were joined with cat.
  [[nodiscard]] bool repeatsFileHeader(std::int64_t start) const {
    if (layout_.su || layout_.firstTrace != fileHeaderBytes) return false;
    const std::string firstBytes = file_.bytesAt(0, fileHeaderBytes);
    const std::string bytes = file_.bytesAt(start, fileHeaderBytes);
    const auto same = [&](auto field) { return Words{bytes}[field] == Words{firstBytes}[field]; };
    using namespace binary;
    return bytes.size() == firstBytes.size() && same(format) && same(samples) && same(interval) && same(unit);
  }

  /// A trace that states a length of its own is believed if another header, or the file's end, follows there.
  /// Nothing for a header that makes no sense.
  [[nodiscard]] std::optional<TracePlace> placeAt(std::int64_t start, const Words& words) const {
    const int extensions = words[extension::count];
    const TracePlace usual{start, extensions > 0 ? traceHeaderBytes * (1 + extensions) : layout_.headerBytes(),
                           layout_.samples, coding()};
    const std::int64_t stated = statedSamples(words);
    const int interval = words[trace::interval];
    if (stated == 0 ? interval == firstInterval_ || isBlank(words)
                    : stated == firstSamples_ || stated == layout_.samples)
      return usual;

    const TracePlace own{start, usual.headerBytes, static_cast<int>(std::min<std::int64_t>(stated, mostTraceSamples)),
                         coding()};
    const auto leadsOn = [&](const TracePlace& place) {
      if (place.end() + traceHeaderBytes > layout_.end) return place.end() == layout_.end;
      const std::string bytes = file_.bytesAt(place.end(), traceHeaderBytes);
      const Words next{bytes, layout_.order};
      return next[trace::interval] == firstInterval_ && (firstInterval_ != 0 || next[trace::samples] != 0);
    };
    // Where bytes are missing, what stands in the place of the length is often zero too.
    if (stated == 0) return fillsFile(start) || leadsOn(usual) ? std::optional(usual) : std::nullopt;
    if (leadsOn(own)) return own;
    if (interval == firstInterval_ && leadsOn(usual)) return usual;
    if (interval == firstInterval_ && interval != 0 && !fillsFile(start) && own.end() + traceHeaderBytes > layout_.end)
      return own;
    return std::nullopt;
  }

  [[nodiscard]] bool fillsFile(std::int64_t start) const {
    return (layout_.end - start) % layout_.traceBytes(layout_.samples) == 0;
  }

  /// The walk can go on past a damaged header only if all traces have one length, and so fill the file.
  void refuseUnlessSkippable(std::int64_t start) const {
    if (walk_.count() > 0 && fillsFile(start)) return;
    throw Error(
        phrase("%1: trace %2, at byte %3, has no valid header: the file is damaged there, or its traces are not %4 "
               "samples long. Copy it again, or keep its first %3 bytes.",
               file_.name(), walk_.count() + 1, start, layout_.samples));
  }

  void warnOfLosses(std::int64_t stop) const {
    const std::string rest = file_.bytesAt(stop, std::min<std::int64_t>(layout_.end - stop, traceHeaderBytes));
    const bool trailer = rest.size() == traceHeaderBytes && isText(rest) && (layout_.end - stop) % textBytes == 0;
    if (!rest.empty() && !trailer) {
      walk_.warnOfCut();
    } else if (layout_.statedTraces > static_cast<std::uint64_t>(walk_.count())) {
      progress_.warn(phrase("%1 is cut short: it has %2 of the %3 traces that its header counts.", file_.name(),
                            walk_.count(), layout_.statedTraces));
    }
    if (joins_ > 0)
      progress_.warn(phrase("%1 is %2 SEG-Y files joined end to end. They are read as one.", file_.name(), joins_ + 1));
  }

  const InputFile& file_;
  Layout layout_;
  const HeaderBytes& bytes_;
  Progress progress_;
  FileWalk walk_;
  std::int64_t firstSamples_ = 0;
  int firstInterval_ = 0;
  std::array<char, traceHeaderBytes> usedBytes_{};
  int joins_ = 0;
  bool orderChanged_ = false;
  bool lagged_ = false;
  bool scalarIgnored_ = false;
};

}  // namespace

int timeScalarOf(const Words& header, int revision) {
  return revision >= 1 && isTimeScalar(header[trace::timeScalar]) ? header[trace::timeScalar] : 1;
}

FileTraces walk(const InputFile& file, Layout layout, const HeaderBytes& bytes, Progress progress) {
  return Walk(file, std::move(layout), bytes, progress).run();
}

}  // namespace nipwave::segy
