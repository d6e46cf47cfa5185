#pragma once

#include "nipwave/crs/aperture.hpp"

namespace nipwave::crs {

struct Fit {
  CrsSurface surface;
  Measure measure;  ///< from before the last step, if that was too small to matter
};

/// Climbs from `start` to the surface that aligns the prestack traces best, in at most `steps` Gauss-Newton steps.
[[nodiscard]] Fit refined(const Plan& plan, Aperture& aperture, const CrsSurface& start, int steps);

}  // namespace nipwave::crs
