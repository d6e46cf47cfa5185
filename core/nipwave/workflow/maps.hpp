#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/maps/gridding.hpp"

// A project seen from above.
namespace nipwave {

struct MapOptions {
  Domain domain = Domain::Time;
  bool spread = true;
  std::string reference;  ///< the name of a line
  std::optional<double> cell;
  std::string projection;
};

[[nodiscard]] Parameters parametersOf(MapOptions& options);

/// Every line and well on the map, with the stacks compared where lines cross. It holds one stack at a time. The datum
/// is the first line's; others are levelled to it by their ground at the crossings.
[[nodiscard]] Atlas atlasOf(const Project& project, Progress progress = {});

/// The index of the options' reference line; -1 if they name none. Throws UsageError if there is no such line.
[[nodiscard]] int referenceIn(const Atlas& atlas, const MapOptions& options);

/// A horizon along every line, with its misties spread if the options say so. Throws Error if no line has it.
[[nodiscard]] std::vector<MapSample> horizonSamples(const Atlas& atlas, const std::string& horizon,
                                                    const MapOptions& options);

/// Each line's stack as NAME-tied.sgy, shifted and rotated by what spreads the misties.
void writeTiedStacks(const std::filesystem::path& folder, const Project& project, const Atlas& atlas, int reference,
                     Progress progress = {});

}  // namespace nipwave
