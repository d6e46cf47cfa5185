#pragma once

#include "nipwave/horizons/horizon_levels.hpp"
#include "nipwave/seismic/alignment.hpp"
#include "nipwave/seismic/course.hpp"

namespace nipwave {

struct MappedHorizon {
  std::string name;
  HorizonLevels times;   ///< on the stack, from the common datum
  HorizonLevels depths;  ///< migrated, below that datum; empty without a model

  [[nodiscard]] const HorizonLevels& in(Domain domain) const { return domain == Domain::Time ? times : depths; }
};

/// Where a fault meets a horizon.
struct FaultCut {
  std::string fault;
  std::string horizon;
  MapPoint place;
  std::uint32_t colour = 0;
};

struct AtlasLine {
  std::string name;
  std::vector<Station> course;
  std::vector<MappedHorizon> horizons;
  std::vector<FaultCut> cuts;

  /// Null if the line has none of this name.
  [[nodiscard]] const MappedHorizon* horizon(const std::string& wanted) const;
};

struct MappedWell {
  std::string name;
  std::vector<MapPoint> track;  ///< from the head
};

struct LineCrossing {
  int line = 0;
  int other = 0;  ///< the higher index
  Intersection where;
  /// What makes the first line's stack like the other's; its correlation is zero unless both have one.
  Alignment stacks;
};

/// What the lines and wells of a project show on a map. It holds no traces.
struct Atlas {
  LengthUnit unit = LengthUnit::Metre;
  std::vector<AtlasLine> lines;
  std::vector<MappedWell> wells;
  std::vector<LineCrossing> crossings;
  std::string projection;  ///< that the lines were read in, if it has a code

  /// Of all lines, each once, from the top down.
  [[nodiscard]] std::vector<std::string> horizonNames() const;
};

}  // namespace nipwave
