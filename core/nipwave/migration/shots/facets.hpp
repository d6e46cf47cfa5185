#pragma once

#include "nipwave/migration/shots/time_image.hpp"
#include "nipwave/migration/shots/wavefronts.hpp"

namespace nipwave::shots {

/// The piece of reflector that one sample images.
struct Facet {
  float x = 0;  ///< from the receiver, as map coordinates would leave a float no precision
  float y = 0;
  float time = 0;  ///< vertical and two-way, from the datum
  float dipX = 0;  ///< of that time
  float dipY = 0;
  float slownessSquared = 0;
  float weight = 0;  ///< zero for a sample that was discarded
};

/// A trace on its way into the image.
struct MappedTrace {
  Position receiver;
  /// The size of the reflector that the trace stands for: the distance to its neighbours' reflection points.
  double footprintX = 0;
  double footprintY = 0;
  std::span<const float> amplitudes;
  std::vector<Facet> facets;
};

struct MappedShot {
  std::vector<MappedTrace> traces;
  SampleCounts samples;
};

/// Takes every sample to its reflection point, or discards and counts it. The options are resolved.
void mapShot(const ShotRecord& record, const Wavefronts& wavefronts, const ShotOptions& options, MappedShot& shot);

}  // namespace nipwave::shots
