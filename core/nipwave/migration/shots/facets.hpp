#pragma once

#include <utility>

#include "nipwave/migration/shots/kernels.hpp"
#include "nipwave/migration/shots/time_image.hpp"
#include "nipwave/migration/shots/wavefronts.hpp"

namespace nipwave::shots {

/// The pieces of reflector that the samples of a trace image, as one array for each field.
class Facets {
 public:
  enum Field {
    X,  ///< from the receiver, as map coordinates would leave a float no precision
    Y,
    Time,  ///< vertical and two-way, from the datum
    DipX,  ///< of that time
    DipY,
    SlownessSquared,
    Weight,  ///< zero for a sample that was discarded
    FieldCount
  };

  /// A new size clears them.
  void resize(int samples) {
    if (std::exchange(samples_, samples) != samples) values_.assign(FieldCount * stride(), 0);
  }

  [[nodiscard]] int size() const { return samples_; }
  /// Zeros follow each array, so a whole vector may be read from any sample.
  [[nodiscard]] float* operator[](Field field) { return &values_[field * stride()]; }
  [[nodiscard]] const float* operator[](Field field) const { return &values_[field * stride()]; }

 private:
  [[nodiscard]] size_t stride() const { return samples_ + mostLanes; }

  int samples_ = 0;
  std::vector<float> values_;
};

/// A trace on its way into the image.
struct MappedTrace {
  Position receiver;
  /// The size of the reflector that the trace stands for: the distance to its neighbours' reflection points.
  double footprintX = 0;
  double footprintY = 0;
  std::span<const float> amplitudes;
  Facets facets;
};

struct MappedShot {
  std::vector<MappedTrace> traces;
  SampleCounts samples;
};

/// Takes every sample to its reflection point, or discards and counts it. The options are resolved.
void mapShot(const ShotRecord& record, const Wavefronts& wavefronts, const ShotOptions& options, MappedShot& shot);

}  // namespace nipwave::shots
