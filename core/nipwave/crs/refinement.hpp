#pragma once

#include "nipwave/crs/aperture.hpp"

namespace nipwave::crs {

struct Fit {
  CrsSurface surface;
  Measure measure;  ///< from before the last step
};

/// Climbs from `start` to the surface that aligns the prestack traces best, in at most `steps` Gauss-Newton steps.
[[nodiscard]] Fit refined(const Plan& plan, Aperture& aperture, const CrsSurface& start, int steps);

/// The variance of the smooth trend of the traces' amplitudes along a surface, over their squared mean. It is near 0
/// on an event, and about 1 or more on a surface that only crosses or touches one.
[[nodiscard]] double unevenness(const Plan& plan, Aperture& aperture, const CrsSurface& surface);

}  // namespace nipwave::crs
