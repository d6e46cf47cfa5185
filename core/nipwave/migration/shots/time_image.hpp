#pragma once

#include <cstdint>
#include <vector>

#include "nipwave/base/parameter.hpp"
#include "nipwave/seismic/section.hpp"

namespace nipwave {

/// What became of the samples of the live traces.
struct SampleCounts {
  std::int64_t imaged = 0;
  std::int64_t incoherent = 0;      ///< no event was measured
  std::int64_t noRealSolution = 0;  ///< the event bends the wrong way for any real ray
  std::int64_t outOfRange = 0;      ///< the velocity is past its limits
  std::int64_t notReflected = 0;    ///< direct, grazing and downgoing arrivals, and reflections past the mute angle

  [[nodiscard]] std::int64_t total() const { return imaged + incoherent + noRealSolution + outOfRange + notReflected; }
  SampleCounts& operator+=(const SampleCounts& other);
  bool operator==(const SampleCounts&) const = default;
};

/// A time-migrated image. Each list has one section for a line, and one for each inline of a volume.
struct TimeImage {
  std::vector<Section> image;
  std::vector<Section> velocity;    ///< interpolated between the events, so it has no holes
  std::vector<Section> confidence;  ///< from 0 to 1
  Sampling y;                       ///< of the inlines
  int shots = 0;                    ///< that were migrated
  int skippedShots = 0;
  SampleCounts samples;
  Settings settings;

  [[nodiscard]] bool isVolume() const { return settings.contains("y"); }
};

/// The section across a volume's inlines at one of their traces. Its x is the volume's y.
[[nodiscard]] Section crossline(std::span<const Section> inlines, const Sampling& y, int trace);

/// A few lines that say how many shots and samples were used, and why the others were not.
[[nodiscard]] std::string summaryOf(const TimeImage& result);

}  // namespace nipwave
