#pragma once

#include <optional>
#include <string>

#include "nipwave/migration/shots/image_source.hpp"
#include "nipwave/migration/shots/options.hpp"
#include "nipwave/migration/shots/panel.hpp"

namespace nipwave::shots {

/// A curvature has three unknowns, and a fit to fewer receivers than this cannot tell an event from noise.
inline constexpr int fewestReceivers = 7;

enum class SpreadKind { Line, Patch, Well };

struct Receiver {
  int trace = 0;    ///< in the survey
  Position source;  ///< in a well, both ends are moved into the plane y = 0
  Position place;
  /// In the spread's frame: x along the receiver lines, y across them, and z towards the reflectors.
  Position local;
};

/// One shot's receivers, sorted into lines. In its frame a surface line, a patch and a well all look alike.
struct Spread {
  Spread() = default;
  Spread(const Survey& survey, std::span<const int> traces);

  /// Why these receivers cannot measure a curvature, if they cannot.
  [[nodiscard]] std::optional<std::string> obstacle(const ShotOptions& options, LengthUnit unit) const;

  [[nodiscard]] int size() const { return static_cast<int>(receivers.size()); }
  [[nodiscard]] const Position& local(int receiver) const { return receivers[receiver].local; }
  [[nodiscard]] Interval extent(IndexRange line) const { return {local(line.begin).x, local(line.end - 1).x}; }
  /// The receivers of a line whose local x lies in `range`.
  [[nodiscard]] IndexRange within(IndexRange line, Interval range) const;

  SpreadKind kind = SpreadKind::Line;
  // The frame's axes.
  Position along{1, 0, 0};
  Position across{0, 1, 0};
  Position inward{0, 0, 1};
  std::vector<Receiver> receivers;  ///< line after line, each by ascending local x; no two in one place
  std::vector<IndexRange> lines;    ///< by ascending local y
  double spacing = 0;               ///< the median along the lines
  double lineSpacing = 0;           ///< the median in a patch
};

/// A shot's live traces, one for each of the spread's receivers.
struct ShotRecord {
  Spread spread;
  Sampling time;
  Panel traces;
  Panel band;  ///< the same within the band of the reflections, with peaks of about 1; slopes are measured on these
  std::vector<float> trust;  ///< 1, or less for a trace that is far stronger than its neighbours
};

}  // namespace nipwave::shots
