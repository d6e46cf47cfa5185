#pragma once

#include <vector>

#include "nipwave/migration/shots/spread.hpp"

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

/// Makes the record's `band` and `trust` from its traces.
void filterToSignalBand(ShotRecord& record, double frequency);

}  // namespace nipwave::shots
