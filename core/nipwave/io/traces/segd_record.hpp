#pragma once

#include <map>

#include "nipwave/io/traces/file_walk.hpp"

// The headers at the start of a SEG-D record, in revisions 0 to 3.1.
namespace nipwave::segd {

inline constexpr int blockBytes = 32;
inline constexpr int traceHeaderBytes = 20;

/// Header bytes, read by their positions counted from 1 as the standard does. Bytes past the end read as zero.
struct Block {
  std::string_view bytes;

  [[nodiscard]] std::int64_t binary(int first, int count = 1) const;
  [[nodiscard]] std::int64_t signedBinary(int first, int count) const;
  /// Two decimal digits a byte. -1 for other digits: all ones say that a wider word holds the value.
  [[nodiscard]] int decimal(int first, int count = 1) const;
  [[nodiscard]] int highNibble(int byte) const { return static_cast<int>(binary(byte) >> 4); }
  /// A line or point number of three bytes and two more of fraction; `absent` for zero.
  [[nodiscard]] double peg(int first) const;
  /// An IEEE float or double, or 0 for one that is no value on Earth.
  [[nodiscard]] double single(int first) const;
  [[nodiscard]] double twice(int first) const;
  /// The block of 32 bytes with this index, counted from 0.
  [[nodiscard]] Block block(std::int64_t index) const;
  [[nodiscard]] int blockCount() const { return static_cast<int>(bytes.size() / blockBytes); }
};

struct Location {
  MapPoint place;
  double elevation = 0;
};

/// The map coordinates in the first of revision 3's position blocks that has some; zero if none has.
[[nodiscard]] Location locationIn(const Block& blocks);

/// Channels that were recorded alike.
struct ChannelSet {
  std::int64_t channels = 0;
  std::int64_t firstChannel = 1;  ///< seismic channels are numbered through the record, and the others apart
  std::int16_t kind = trace_kind::seismic;
  double delay = 0;
  double interval = 0;  ///< microseconds
  /// Before revision 3 it follows from the start and end times, which some recorders count both.
  std::int64_t samples = 0;
  float descaling = 1;
};

enum class Maker { Other, Sercel, Fairfield, SmartSolo };

struct Record {
  int number = 0;
  int revision = 0;
  Maker maker = Maker::Other;
  SampleCoding coding;
  std::map<std::pair<int, int>, ChannelSet> sets;  ///< by scan type and number; none is empty
  std::int64_t traces = 0;
  std::int64_t firstTrace = 0;
  std::int64_t trailerBytes = 0;
  double sourceLine = absent;
  double sourcePoint = absent;
  Location source;
};

/// Whether a general header of demultiplexed data starts with these bytes.
[[nodiscard]] bool startsRecord(const Block& first);
/// The record whose general header is at `start`. Nothing if there is none, or if the file ends within its headers.
[[nodiscard]] std::optional<Record> readRecord(FileWalk& walk, std::int64_t start);

}  // namespace nipwave::segd
