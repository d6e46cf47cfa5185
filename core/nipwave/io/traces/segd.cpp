#include "nipwave/io/traces/segd.hpp"

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/io/traces/segd_record.hpp"

namespace nipwave::segd {
namespace {

constexpr int storageLabelBytes = 128;

/// Past the label of a tape that was copied to the disk, if there is one.
std::int64_t firstRecordAt(FileWalk& walk) {
  const std::string_view revision = walk.view(4, 4);
  return revision.starts_with("SD") && revision.ends_with('.') ? storageLabelBytes : 0;
}

/// The channel set of the trace whose header this is; null if it is no trace header of this record.
const ChannelSet* setOf(const Block& header, const Record& record) {
  if (header.bytes.size() < traceHeaderBytes) return nullptr;
  const int number = header.decimal(4) < 0 ? static_cast<int>(header.binary(16, 2)) : header.decimal(4);
  const auto found = record.sets.find({header.decimal(3), number});
  return found == record.sets.end() ? nullptr : &found->second;
}

/// A trace's header and its extensions.
struct TraceWords {
  Block header;
  Block extensions;
};

std::int16_t kindOf(const TraceWords& words, const ChannelSet& set, const Record& record) {
  if (set.kind != trace_kind::seismic) return set.kind;
  if (const auto edit = words.header.binary(12); edit == 1 || edit == 2) return trace_kind::dead;
  // Nodes of one component give it any sensor type.
  if (record.sets.size() == 1 && record.maker != Maker::Sercel) return trace_kind::seismic;
  switch (words.extensions.binary(21)) {
    case 3:
    case 7: return trace_kind::inLine;
    case 4:
    case 5:
    case 8:
    case 9: return trace_kind::crossline;
    default: return trace_kind::seismic;
  }
}

TracePegs pegsOf(const Block& extension, const Record& record) {
  const auto number = [&](int whole, int extended) {
    const auto value = static_cast<double>(extension.signedBinary(whole, 3));
    return value == -1 || value == 0 ? extension.peg(extended) : value;
  };
  return {record.sourceLine, record.sourcePoint, number(1, 11), number(4, 16)};
}

/// A node's file holds one receiver's traces of many shots. Its positions are in tenths, as planned and as found.
void readFairfieldNode(TraceHeader& header, TracePegs& pegs, const Block& extensions) {
  const auto placeIn = [](const Block& block) {
    const int first = block.binary(18, 4) != 0 || block.binary(22, 4) != 0 ? 18 : 10;
    return MapPoint{static_cast<double>(block.signedBinary(first, 4)) / 10,
                    static_cast<double>(block.signedBinary(first + 4, 4)) / 10};
  };
  const Block shot = extensions.block(1);
  const Block node = extensions.block(4);
  pegs.sourceLine = static_cast<double>(shot.signedBinary(1, 4));
  pegs.sourcePoint = static_cast<double>(shot.signedBinary(5, 4));
  header.shot = static_cast<int>(pegs.sourcePoint);
  header.source = placeIn(shot);
  header.sourceDepth = static_cast<float>(shot.signedBinary(26, 4)) / 10;
  header.receiver = placeIn(node);
  header.receiverElevation = static_cast<float>(-node.signedBinary(26, 4)) / 10;
}

/// Goes through the traces of one record.
class RecordWalk {
 public:
  RecordWalk(FileWalk& walk, const InputFile& file, const Record& record) : walk_(walk), file_(file), record_(record) {}

  /// Where the record ends; nothing if it is cut short.
  std::optional<std::int64_t> run() {
    std::int64_t at = record_.firstTrace;
    std::optional<TracePlace> last;
    for (std::int64_t done = 0;; ++done) {
      // A node may hold more traces than its descriptors can count, so the headers are followed for as long as they go.
      std::optional<TracePlace> place = traceAt(at);
      if (!place && done >= record_.traces) return at + record_.trailerBytes;
      if (place && place->end() <= file_.size()) {
        addTrace(*place);
      } else {
        place = !place && last ? damagedAt(at, *last) : std::nullopt;
        if (!place) return std::nullopt;
      }
      at = place->end();
      last = place;
    }
  }

 private:
  [[nodiscard]] bool leadsOn(const TracePlace& place) {
    const std::int64_t after = place.end() + record_.trailerBytes;
    return place.end() == file_.size() || after == file_.size() ||
           setOf({file_.bytesAt(place.end(), traceHeaderBytes)}, record_) != nullptr ||
           startsRecord({file_.bytesAt(after, blockBytes)});
  }

  std::optional<TracePlace> traceAt(std::int64_t start) {
    const Block header{walk_.view(start, traceHeaderBytes + blockBytes)};
    const ChannelSet* set = setOf(header, record_);
    if (!set) return std::nullopt;
    const auto extensions = static_cast<int>(header.binary(10));
    const bool late = record_.revision >= 3;
    const std::int64_t own = extensions == 0 ? 0 : header.binary(traceHeaderBytes + (late ? 25 : 8), late ? 4 : 3);
    const auto placeWith = [&](std::int64_t samples) {
      return TracePlace{start, traceHeaderBytes + blockBytes * extensions,
                        static_cast<int>(std::clamp<std::int64_t>(samples, 0, mostTraceSamples)), record_.coding,
                        set->descaling};
    };
    // A count is believed if the next header follows where it says. Most traces repeat the last that was.
    const auto [known, isNew] = lengths_.try_emplace({set, own}, own > 0 ? own : set->samples);
    if (isNew) {
      for (const std::int64_t samples : {own, set->samples, set->samples + 1}) {
        if (samples <= 0 || !leadsOn(placeWith(samples))) continue;
        known->second = samples;
        break;
      }
      refuseTooManySamples(file_.name(), known->second);
    }
    return known->second > 0 ? std::optional(placeWith(known->second)) : std::nullopt;
  }

  /// A trace with a damaged header can be stepped over if it is as long as the last, and sound ones follow.
  std::optional<TracePlace> damagedAt(std::int64_t start, TracePlace place) {
    constexpr int mostInARow = 16;
    place.header = start;
    TracePlace ahead = place;
    for (int i = 0; i < mostInARow && ahead.end() <= file_.size(); ++i, ahead.header = ahead.end()) {
      if (!leadsOn(ahead)) continue;
      walk_.addDamaged(place);
      return place;
    }
    return std::nullopt;
  }

  void addTrace(const TracePlace& place) {
    const std::string_view bytes = walk_.view(place.header, place.headerBytes);
    const TraceWords words{{bytes.substr(0, traceHeaderBytes)}, {bytes.substr(traceHeaderBytes)}};
    const ChannelSet& set = *setOf(words.header, record_);
    // The trace's own number keeps channels in step after a damaged header.
    int& ordinal = ordinals_[&set];
    const int stated = words.header.decimal(5, 2);
    ordinal = stated > ordinal && stated <= set.channels ? stated : ordinal + 1;
    TraceHeader header{.source = record_.source.place,
                       .delay = set.delay,
                       .sourceElevation = static_cast<float>(record_.source.elevation),
                       .interval = static_cast<float>(set.interval),
                       .shot = record_.number,
                       .channel = static_cast<int>(std::min<std::int64_t>(set.firstChannel + ordinal - 1, mostTraces)),
                       .kind = kindOf(words, set, record_)};
    TracePegs pegs = pegsOf(words.extensions, record_);
    const Location receiver = receiverIn(words.extensions);
    header.receiver = receiver.place;
    header.receiverElevation = static_cast<float>(receiver.elevation);

    const bool fairfield = record_.maker == Maker::Fairfield && words.extensions.blockCount() >= 5;
    pegs.nodal = !std::isnan(pegs.receiverPoint) && (fairfield || holdsOneReceiver(set, place, pegs));
    if (pegs.nodal) {
      header.shot = ordinal;
      header.channel = static_cast<int>(pegs.receiverPoint);
      pegs.sourceLine = pegs.sourcePoint = absent;
      if (fairfield) readFairfieldNode(header, pegs, words.extensions);
    }
    if (header.source != MapPoint{} && header.receiver != MapPoint{})
      header.offset = (header.receiver - header.source).length();
    walk_.add(header, place, pegs);
  }

  [[nodiscard]] Location receiverIn(const Block& extensions) const {
    if (record_.revision >= 3) return locationIn(extensions);
    if (record_.maker != Maker::Sercel) return {};
    const Block block = extensions.block(1);
    return {{block.twice(1), block.twice(9)}, block.single(17)};
  }

  /// SmartSolo's nodes write shot gathers and receiver gathers alike; in the latter a set's traces share one point.
  bool holdsOneReceiver(const ChannelSet& set, const TracePlace& place, const TracePegs& pegs) {
    if (record_.maker != Maker::SmartSolo || set.channels < 2) return false;
    const auto [known, isNew] = receiverGathers_.try_emplace(&set, false);
    if (isNew) {
      const std::string next = file_.bytesAt(place.end() + traceHeaderBytes, blockBytes);
      known->second = pegsOf({next}, record_).receiverPoint == pegs.receiverPoint;
    }
    return known->second;
  }

  FileWalk& walk_;
  const InputFile& file_;
  const Record& record_;
  std::map<std::pair<const ChannelSet*, std::int64_t>, std::int64_t> lengths_;
  std::map<const ChannelSet*, int> ordinals_;
  std::map<const ChannelSet*, bool> receiverGathers_;
};

}  // namespace

bool recognises(const InputFile& file) {
  const std::string opening = file.bytesAt(0, storageLabelBytes + blockBytes);
  if (!startsRecord({opening}) && !startsRecord(Block{opening}.block(storageLabelBytes / blockBytes))) return false;
  FileWalk walk(file, {});
  const std::optional<Record> record = readRecord(walk, firstRecordAt(walk));
  return record && setOf({walk.view(record->firstTrace, traceHeaderBytes)}, *record) != nullptr;
}

FileTraces walk(const InputFile& file, Progress progress) {
  FileWalk walk(file, progress);
  FileFormat format{.kind = FileKind::Segd, .exactInterval = true};
  for (std::optional<std::int64_t> at = firstRecordAt(walk); *at < file.size();) {
    const std::optional<Record> record = readRecord(walk, *at);
    // Files are often padded with zeros to a whole block of the disk.
    if (!record && walk.view(*at, 1 << 16).find_first_not_of('\0') == std::string_view::npos) break;
    if (record) format.revision = record->revision;
    at = record ? RecordWalk(walk, file, *record).run() : std::nullopt;
    if (at) continue;
    walk.warnOfCut();
    break;
  }
  return walk.finish(std::move(format));
}

void refuseIfUnreadable(const InputFile& file) {
  FileWalk walk(file, {});
  const Block first{walk.view(firstRecordAt(walk), blockBytes)};
  const bool dated = first.decimal(11) >= 0 && first.decimal(13) >= 0 && first.decimal(14, 3) >= 0;
  if (!dated || first.decimal(28) <= 0) return;
  if (startsRecord(first)) {
    throw Error(phrase("%1 has SEG-D's general header but not one trace. It may have been cut short; copy it again.",
                       file.name()));
  }
  if (std::ranges::count(std::array{15, 22, 24, 36, 38, 42, 44, 48, 58}, first.decimal(3, 2)) > 0) {
    throw Error(phrase("%1 is multiplexed SEG-D, format %2. Demultiplex it first, as Seismic Unix's segdread does.",
                       file.name(), first.decimal(3, 2)));
  }
}

}  // namespace nipwave::segd
