#include "nipwave/io/traces/segd_record.hpp"

namespace nipwave::segd {
namespace {

constexpr int mostChannelSets = 65535;

std::optional<SampleCoding> codingOf(int code) {
  using enum segy::SampleFormat;
  using enum GainRanged;
  switch (code) {
    case 8015: return SampleCoding{Binary20};
    case 8022: return SampleCoding{Quaternary8};
    case 8024: return SampleCoding{Quaternary16};
    case 8036: return SampleCoding{Int24};
    case 8038: return SampleCoding{Int32};
    case 8042: return SampleCoding{Hexadecimal8};
    case 8044: return SampleCoding{Hexadecimal16};
    case 8048: return SampleCoding{Ibm};
    case 8058: return SampleCoding{Ieee};
    case 8080: return SampleCoding{Ieee64};
    case 9036: return SampleCoding{Int24, std::endian::little};
    case 9038: return SampleCoding{Int32, std::endian::little};
    case 9058: return SampleCoding{Ieee, std::endian::little};
    case 9080: return SampleCoding{Ieee64, std::endian::little};
    default: return std::nullopt;
  }
}

Maker makerOf(int code) {
  return code == 13 ? Maker::Sercel : code == 20 ? Maker::Fairfield : code == 61 ? Maker::SmartSolo : Maker::Other;
}

/// By the channel type as revision 3 has it; earlier revisions have only its first digit.
std::int16_t kindOfChannel(std::int64_t type) {
  switch (type) {
    case 0x10: return trace_kind::seismic;
    case 0x20: return trace_kind::timeBreak;
    case 0x30: return trace_kind::uphole;
    case 0x40: return trace_kind::waterBreak;
    case 0x50: return trace_kind::timing;
    default: return trace_kind::other;
  }
}

double onEarth(double value) { return std::abs(value) < 1e12 ? value : 0; }

/// The number and the descriptor of a channel set before revision 3.
std::pair<int, ChannelSet> earlyChannelSet(const Block& words, double baseInterval) {
  // The exponent is a sign and a magnitude in 1024ths, whose lower byte comes first.
  const double exponent = static_cast<double>((words.binary(8) & 0x7F) << 8 | words.binary(7)) / 1024;
  const auto start = static_cast<double>(words.binary(3, 2));
  const auto end = static_cast<double>(words.binary(5, 2));
  constexpr double tick = 2000;  // microseconds
  const double interval = baseInterval / (1 << words.highNibble(12));
  const int number = words.decimal(2);
  return {number < 0 ? static_cast<int>(words.binary(27, 2)) : number,
          {.channels = words.decimal(9, 2) < 0 ? words.binary(9, 2) : words.decimal(9, 2),
           .kind = kindOfChannel(words.binary(11) & 0xF0),
           .delay = start * tick / 1e6,
           .interval = interval,
           .samples = interval > 0 ? std::llround((end - start) * tick / interval) : 0,
           .descaling = static_cast<float>(std::exp2(words.binary(8) >= 0x80 ? -exponent : exponent))}};
}

std::pair<int, ChannelSet> lateChannelSet(const Block& words) {
  const auto descaling = static_cast<float>(words.single(17));
  return {static_cast<int>(words.binary(2, 2)),
          {.channels = words.binary(21, 3),
           .kind = kindOfChannel(words.binary(4)),
           .delay = static_cast<double>(words.signedBinary(5, 4)) / 1e6,
           .interval = static_cast<double>(words.binary(24, 3)),
           .samples = words.binary(13, 4),
           .descaling = descaling == 0 ? 1 : descaling}};
}

/// The general header's blocks from the third on name the source: in revision 3, those of a source's type.
void readSource(Record& record, const Block& general) {
  for (int i = 2; i < general.blockCount(); ++i) {
    const Block block = general.block(i);
    if (record.revision >= 3 && (block.binary(32) < 0x15 || block.binary(32) > 0x19)) continue;
    record.sourceLine = block.peg(4);
    record.sourcePoint = block.peg(9);
    if (record.revision >= 3) record.source = locationIn({general.bytes.substr(size_t{blockBytes} * i)});
    return;
  }
}

/// The sizes of the parts of a record's header, in blocks, each from the first general block or from a wider word.
struct Sizes {
  std::int64_t general, scanTypes, channelSets, skew, extended, external, trailer;

  Sizes(const Block& first, const Block& second, bool late) {
    const auto count = [&](int byte, std::int64_t wide) {
      if (first.binary(byte) == 0xFF) return wide;
      return first.decimal(byte) < 0 ? first.binary(byte) : first.decimal(byte);
    };
    general = 1 + (late && first.highNibble(12) == 0xF ? second.binary(23, 2) : first.highNibble(12));
    scanTypes = first.decimal(28);
    channelSets = count(29, second.binary(4, 2));
    skew = count(30, late ? second.binary(9, 2) : 0);
    extended = count(31, second.binary(6, late ? 3 : 2));
    external = count(32, late ? second.binary(28, 3) : second.binary(8, 2));
    trailer = second.binary(13, late ? 4 : 2);
  }
};

}  // namespace

std::int64_t Block::binary(int first, int count) const {
  if (first - 1 + count > std::ssize(bytes)) return 0;
  std::int64_t value = 0;
  for (const char byte : bytes.substr(first - 1, count)) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

std::int64_t Block::signedBinary(int first, int count) const {
  const std::int64_t range = std::int64_t{1} << 8 * count;
  const std::int64_t value = binary(first, count);
  return value >= range / 2 ? value - range : value;
}

int Block::decimal(int first, int count) const {
  const std::int64_t digits = binary(first, count);
  int value = 0;
  for (int shift = 8 * count - 4; shift >= 0; shift -= 4) {
    const auto digit = static_cast<int>(digits >> shift & 0xF);
    if (digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

double Block::peg(int first) const {
  const std::int64_t value = signedBinary(first, 5);
  return value == 0 ? absent : std::round(static_cast<double>(value) / 655.36) / 100;
}

double Block::single(int first) const { return onEarth(segy::Words{bytes}[segy::Field<float>{first}]); }
double Block::twice(int first) const { return onEarth(segy::Words{bytes}[segy::Field<double>{first}]); }

Block Block::block(std::int64_t index) const {
  return {bytes.substr(std::min<size_t>(blockBytes * index, bytes.size()), blockBytes)};
}

Location locationIn(const Block& blocks) {
  for (int i = 0; i < blocks.blockCount(); ++i) {
    // A position is given in up to two systems. Angles are passed over, as the order of their axes varies.
    const Block block = blocks.block(i);
    const MapPoint place{block.twice(1), block.twice(9)};
    const bool holdsPosition = block.binary(32) == 0x51 || block.binary(32) == 0x52;
    if (holdsPosition && place.length() > 360) return {place, block.twice(17)};
  }
  return {};
}

bool startsRecord(const Block& first) {
  return first.bytes.size() >= blockBytes && codingOf(first.decimal(3, 2)) && first.decimal(28) > 0 &&
         first.binary(29) != 0;
}

std::optional<Record> readRecord(FileWalk& walk, std::int64_t start) {
  const std::string opening(walk.view(start, 2 * blockBytes));
  const Block first{opening};
  if (!startsRecord(first)) return std::nullopt;
  const Block second = first.highNibble(12) > 0 ? first.block(1) : Block{};
  Record record{.number = first.decimal(1, 2) < 0 ? static_cast<int>(second.binary(1, 3)) : first.decimal(1, 2),
                .revision = second.binary(11) <= 3 ? static_cast<int>(second.binary(11)) : 0,
                .maker = makerOf(first.decimal(17)),
                .coding = *codingOf(first.decimal(3, 2))};
  const bool late = record.revision >= 3;
  const Sizes sizes(first, second, late);
  if (sizes.scanTypes * sizes.channelSets > mostChannelSets) return std::nullopt;
  readSource(record, {walk.view(start, sizes.general * blockBytes)});

  const bool test = first.highNibble(26) == 2;
  const int descriptorBytes = (late ? 3 : 1) * blockBytes;
  std::int64_t at = start + sizes.general * blockBytes;
  std::array<std::int64_t, 2> nextChannel{1, 1};
  for (int scanType = 1; scanType <= sizes.scanTypes; ++scanType, at += sizes.skew * blockBytes) {
    for (int i = 0; i < sizes.channelSets; ++i, at += descriptorBytes) {
      const Block words{walk.view(at, descriptorBytes)};
      if (std::ssize(words.bytes) < descriptorBytes) return std::nullopt;
      auto [number, set] = late ? lateChannelSet(words) : earlyChannelSet(words, 62.5 * first.binary(23));
      if (set.channels == 0) continue;
      std::int64_t& next = nextChannel[set.kind == trace_kind::seismic ? 0 : 1];
      set.firstChannel = next;
      next += set.channels;
      if (test) set.kind = trace_kind::other;
      record.traces += set.channels;
      record.sets[{words.decimal(1), number}] = set;
    }
  }
  if (record.maker == Maker::Sercel && !late && sizes.extended == 32) {
    const Block extended{walk.view(at, sizes.extended * blockBytes)};
    record.source = {{extended.twice(573), extended.twice(581)}, extended.single(589)};
  }
  record.firstTrace = at + (sizes.extended + sizes.external) * blockBytes;
  record.trailerBytes = sizes.trailer * blockBytes;
  return record;
}

}  // namespace nipwave::segd
