#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/seismic/course.hpp"

// What the lines of a project have in common. A horizon or a fault is the same on all lines that have its name.
namespace nipwave {

/// Another line's horizon, where that line crosses the open one.
struct CrossingPick {
  std::string horizon;
  std::uint32_t colour = 0;
  double t0 = 0;
};

struct Crossing {
  std::string line;
  Intersection where;
  std::vector<CrossingPick> picks;
};

/// Those of the open line. It reads nothing from the disk.
[[nodiscard]] std::vector<Crossing> crossingsOf(const Project& project);

/// Gives each of the open line's proposed horizons the name of the one that it meets on another line, or else a name
/// that the project does not have yet. The others keep theirs.
void nameAcrossLines(std::span<Horizon> proposed, std::span<const Horizon> others, const Section& stack,
                     const Project& project);

/// Those on all lines, without their picks or points.
[[nodiscard]] std::vector<Horizon> horizonsOfAllLines(const Project& project);
[[nodiscard]] std::vector<Fault> faultsOfAllLines(const Project& project);
/// Renames a horizon or a fault on every line but the open one.
void renameOnOtherLines(Project& project, const std::string& name, const std::string& newName, bool fault);

}  // namespace nipwave
