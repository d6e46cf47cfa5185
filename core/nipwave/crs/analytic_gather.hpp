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

  /// `real` and `imaginary` have room for the trace, padded to whole vectors.
  void apply(std::span<const float> trace, float* real, float* imaginary) const;

 private:
  std::vector<float> inPhase_;
  std::vector<float> quadrature_;
  std::vector<float> smoothing_;
};

class AnalyticGather {
 public:
  AnalyticGather(const Plan& plan, const AnalyticFilter& filter, const Gather& gather);

  [[nodiscard]] double centroid() const { return centroid_; }
  [[nodiscard]] int fold(double halfOffset) const;
  [[nodiscard]] MoveoutQuery moveout(const Plan& plan, double c, double halfOffset) const;

 private:
  double centroid_;
  size_t stride_;
  std::vector<float> h2_;
  std::vector<float> real_;
  std::vector<float> imaginary_;
};

}  // namespace nipwave::crs
