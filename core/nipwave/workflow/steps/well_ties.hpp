#pragma once

#include "nipwave/io/project/project.hpp"
#include "nipwave/tomography/tomography.hpp"
#include "nipwave/wells/well_report.hpp"

namespace nipwave {

/// The tomography that made the active model; null if none did.
[[nodiscard]] std::shared_ptr<const Tomography> tomographyOfModel(const Project& project);

/// For each well on the open line. It holds whatever the project's results allow.
[[nodiscard]] WellReports reportOnWells(const Project& project, Progress progress = {});
/// A few sentences on each.
[[nodiscard]] std::vector<std::string> sentencesOn(const WellReport& well, LengthUnit unit);

}  // namespace nipwave
