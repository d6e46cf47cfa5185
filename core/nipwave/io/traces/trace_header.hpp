#pragma once

#include <cstdint>

#include "nipwave/base/units.hpp"
#include "nipwave/seismic/map_point.hpp"

namespace nipwave {

/// SEG-Y's trace identification codes, into which the recorders' own are translated.
namespace trace_kind {
inline constexpr std::int16_t other = -1;
inline constexpr std::int16_t seismic = 1;
inline constexpr std::int16_t dead = 2;
inline constexpr std::int16_t dummy = 3;  ///< also a trace that the survey does not place
inline constexpr std::int16_t timeBreak = 4;
inline constexpr std::int16_t uphole = 5;
inline constexpr std::int16_t timing = 7;
inline constexpr std::int16_t waterBreak = 8;
inline constexpr std::int16_t crossline = 13;
inline constexpr std::int16_t inLine = 14;
inline constexpr std::int16_t depth = 25;
inline constexpr std::int16_t suDepth = 130;

[[nodiscard]] constexpr bool isDead(int kind) { return kind == dead || kind == dummy; }
[[nodiscard]] constexpr bool isDepth(int kind) { return kind == depth || kind == suDepth; }
/// Of pressure or of vertical motion.
[[nodiscard]] constexpr bool isSeismic(int kind) { return kind == seismic || kind == 11 || kind == 12 || kind == 15; }
[[nodiscard]] constexpr bool isHorizontal(int kind) { return kind == 13 || kind == 14 || kind == 16 || kind == 17; }
[[nodiscard]] constexpr bool isAuxiliary(int kind) {
  return kind == other || (kind >= timeBreak && kind <= 10) || (kind >= 18 && kind <= 22);
}
}  // namespace trace_kind

/// What a trace's header says of it. Coordinates are as stored, before their scalar; times are seconds.
struct TraceHeader {
  MapPoint source;
  MapPoint receiver;
  MapPoint centre;  ///< the CDP's
  double offset = 0;
  double delay = 0;
  float sourceElevation = 0;
  float sourceDepth = 0;
  float receiverElevation = 0;
  float pendingStatic = 0;   ///< source plus group static, unless the header says that one has been applied
  float receiverStatic = 0;  ///< the group's share of that, if a survey gave it
  float appliedStatic = 0;
  float interval = 0;  ///< microseconds
  float peak = 0;      ///< roughly the largest magnitude; 0 in formats too narrow to hold a wild one
  int shot = 0;        ///< the field record's number
  int channel = 0;
  int cdp = 0;
  std::int16_t kind = 0;  ///< one of trace_kind
  std::int16_t scalar = 0;
  std::int16_t coordinateUnits = 0;
};

/// The surveyed points that a recorder names for a trace; `absent` where it names none.
struct TracePegs {
  double sourceLine = absent;
  double sourcePoint = absent;
  double receiverLine = absent;
  double receiverPoint = absent;
  /// A node recorded the trace on its own, so it has no record and channel that a survey's relations could name.
  bool nodal = false;
};

}  // namespace nipwave
