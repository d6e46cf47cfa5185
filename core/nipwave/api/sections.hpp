#pragma once

#include "nipwave/api.hpp"
#include "nipwave/io/project/project.hpp"
#include "nipwave/model/velocity_model.hpp"
#include "nipwave/seismic/stacked_line.hpp"

// A project's results under the names and in the types of api.hpp.
namespace nipwave::api {

/// Null if there is none of that name.
[[nodiscard]] const Section* stackSection(const StackedLine& line, const std::string& name);
/// Those of the active results. Each keeps its result alive.
[[nodiscard]] std::map<std::string, std::shared_ptr<const Section>> sectionsOf(const nipwave::Project& project);

[[nodiscard]] SectionView viewOf(const std::shared_ptr<const Section>& section);
[[nodiscard]] std::vector<Layer> layersOf(const VelocityModel& model);

[[nodiscard]] Horizon horizonOf(const nipwave::Horizon& horizon);
/// One of the `earlier` of the same name passes on its colour and its v0. Throws UsageError for a pick that is nowhere.
[[nodiscard]] nipwave::Horizon adoptedHorizon(const Horizon& horizon, const std::vector<nipwave::Horizon>& earlier);

}  // namespace nipwave::api
