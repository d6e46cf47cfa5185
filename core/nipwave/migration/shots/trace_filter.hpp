#pragma once

#include <vector>

#include "nipwave/seismic/section.hpp"

namespace nipwave::shots {

/// A short symmetric filter along traces of one length. It holds scratch space, so each thread needs its own.
class TraceFilter {
 public:
  /// There is an odd number of taps.
  TraceFilter(std::vector<float> taps, int samples);
  TraceFilter(const TraceFilter&) = delete;
  TraceFilter& operator=(const TraceFilter&) = delete;

  /// The mean over about `length` samples.
  [[nodiscard]] static TraceFilter boxcar(double length, int samples);

  void apply(std::span<float> trace);

 private:
  std::vector<float> taps_;
  std::vector<float> padded_;
  std::vector<const float*> shifted_;
};

/// The traces within the band of the reflections, scaled to peaks of about 1. Slopes are measured on these.
[[nodiscard]] Section signalBand(const Section& traces, double frequency);

}  // namespace nipwave::shots
