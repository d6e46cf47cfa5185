#pragma once

#include <vector>

#include "nipwave/crs/gather.hpp"
#include "nipwave/crs/kernels.hpp"

namespace nipwave::crs {

/// Turns traces into analytic signals in the band of the reflections, of unit power.
///
/// The squared modulus of a sum of such traces does the work of a semblance: the filter is its window, and the unit
/// power its denominator. It varies only as fast as an envelope, so it is needed at only every few samples.
class AnalyticFilter {
 public:
  explicit AnalyticFilter(const Plan& plan);

  /// The result for a trace of `count` samples, and the room to make it in.
  struct Signal {
    Signal(const AnalyticFilter& filter, int count);

    std::vector<float> real;
    std::vector<float> imaginary;
    std::vector<float> input;
    std::vector<float> power;
    std::vector<float> smoothed;
  };

  void apply(std::span<const float> trace, Signal& signal) const;

 private:
  std::vector<float> inPhase_;
  std::vector<float> quadrature_;
  std::vector<float> smoothing_;
};

/// The analytic signals of a gather at scanTimes(), scaled so that their sum fits a Packed.
class AnalyticGather {
 public:
  AnalyticGather(const Plan& plan, const AnalyticFilter& filter, const Gather& gather);

  [[nodiscard]] double centroid() const { return centroid_; }
  /// Of the traces up to `largest`, ascending.
  [[nodiscard]] std::span<const float> halfOffsets(double largest) const;
  [[nodiscard]] const Packed* traces() const { return traces_.data(); }
  [[nodiscard]] size_t stride() const { return stride_; }
  /// What an amplitude of 1 has become.
  [[nodiscard]] float scale() const { return limit_ / largestEnvelope; }

 private:
  double centroid_;
  size_t stride_;
  float limit_;
  std::vector<float> halfOffsets_;
  std::vector<Packed> traces_;
};

}  // namespace nipwave::crs
