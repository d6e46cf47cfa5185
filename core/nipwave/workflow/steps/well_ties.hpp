#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/tomography/tomography.hpp"
#include "nipwave/wells/synthetic_trace.hpp"
#include "nipwave/wells/well_report.hpp"

namespace nipwave {

/// The tomography that made the active model; null if none did.
[[nodiscard]] std::shared_ptr<const Tomography> tomographyOfModel(const Project& project);

/// From the depth image if there is one, since a well meets the migrated rock, and else from the stack. Throws Error if
/// there is neither.
[[nodiscard]] WellSeismic seismicAt(const Project& project, const PlacedWell& placed);

/// The well's own tie, or else the one that its times amount to.
[[nodiscard]] Tie presentTie(const Project& project, const PlacedWell& placed);

/// The best tie. Throws Error if even that correlates too poorly to be believed.
[[nodiscard]] Tie trustedTie(const Project& project, const PlacedWell& placed);

/// For each well on the open line. It holds whatever the project's results allow.
[[nodiscard]] WellReports reportOnWells(const Project& project, Progress progress = {});
/// A few sentences on each.
[[nodiscard]] std::vector<std::string> sentencesOn(const WellReport& well, LengthUnit unit);

}  // namespace nipwave
