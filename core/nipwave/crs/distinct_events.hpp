#pragma once

#include <vector>

#include "nipwave/crs/refinement.hpp"

namespace nipwave::crs {

/// Whether two surfaces at one sample differ by less than a search can resolve.
[[nodiscard]] bool sameEvent(const Plan& plan, const CrsSurface& one, const CrsSurface& other);

/// The first of `fits`, and then those that are events in their own right, as many as the plan asks for. The others
/// are side lobes of an earlier one, or too faint beside the first.
[[nodiscard]] std::vector<Fit> distinctEvents(const Plan& plan, Aperture& aperture, std::span<const Fit> fits);

}  // namespace nipwave::crs
