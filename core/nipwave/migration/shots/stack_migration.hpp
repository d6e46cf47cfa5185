#pragma once

#include "nipwave/base/progress.hpp"
#include "nipwave/migration/shots/time_image.hpp"
#include "nipwave/seismic/stacked_line.hpp"

namespace nipwave {

/// Whether the stack has the attributes that `migrateStack` needs.
[[nodiscard]] bool hasMigrationAttributes(const StackedLine& line);

/// Time-migrates a CRS stack from its attributes alone: each sample moves to the apex of the diffraction that its
/// emergence angle and NIP wave describe. That holds for any reflector curvature, so it focuses scatterers and unties
/// bow-ties. The image is at the stack's spacing unless `x` is given.
[[nodiscard]] TimeImage migrateStack(const StackedLine& line, std::optional<Sampling> x = {}, Progress progress = {});

}  // namespace nipwave
