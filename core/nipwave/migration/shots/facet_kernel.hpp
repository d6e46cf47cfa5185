#pragma once

#include "nipwave/migration/shots/facets.hpp"

namespace nipwave::shots {

/// The sums at one sample of the image, in their order in memory.
enum Sum { Amplitude, SlownessSquared, Weight, SumCount };

/// A trace's triangular weight along one axis of the grid.
struct Tent {
  float origin = 0;  ///< the receiver's place, as a fractional index
  float step = 0;
  float reach = 0;  ///< in steps
  float height = 0;
  int count = 0;       ///< of the axis
  IndexRange allowed;  ///< what this thread may write
};

/// Where facets are drawn: row after row of traces.
struct Canvas {
  float* sums = nullptr;
  Sampling time;
  Tent x;
  Tent y;
};

/// Adds the stretch of trace between each two neighbouring facets to every image trace under their tents, shifted along
/// their dip. It runs on the widest vectors that the processor has, with a sample of the trace in each lane.
void drawFacets(const MappedTrace& trace, const Canvas& canvas);

}  // namespace nipwave::shots
