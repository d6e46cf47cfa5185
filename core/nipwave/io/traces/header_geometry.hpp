#pragma once

#include "nipwave/io/traces/trace_index.hpp"

// Where traces are, from headers that may be incomplete or at odds with each other.
namespace nipwave {

struct PlacedTraces {
  std::vector<int> traces;  ///< those that could be placed, as indices into the TraceIndex
  std::vector<MapTrace> places;
  /// Sources and receivers were worked out from offsets, so they are no more exact than a CMP's width.
  bool approximate = false;
  bool fromCdpNumbers = false;
  bool geographic = false;  ///< the headers hold longitudes and latitudes
};

/// Map positions, in the line's unit, for the chosen traces of a prestack line. Throws Error if the headers give
/// none, or if the coordinate scalar contradicts the offsets.
[[nodiscard]] PlacedTraces placeTraces(const TraceIndex& index, std::vector<int> traces, const ImportOptions& options,
                                       Progress progress);

/// A station for each of the chosen traces of a stacked section, in their order. Throws Error for prestack traces
/// and for a 3-D volume.
[[nodiscard]] std::vector<Station> placeSection(const TraceIndex& index, std::span<const int> traces,
                                                const ImportOptions& options, Progress progress);

}  // namespace nipwave
