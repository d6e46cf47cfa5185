#pragma once

#include <span>
#include <vector>

#include "nipwave/anisotropy/analysis.hpp"
#include "nipwave/horizons/horizon.hpp"

// v_nmo and eta along the line: one analysis for each CMP that shows an event, ascending in x. An event has the same
// name in all of them. `model` may be null.
namespace nipwave::vti {

using LineAnalysis = std::vector<GatherAnalysis>;

/// Along each horizon, or where it has several branches along the earliest.
[[nodiscard]] LineAnalysis analyseHorizons(const Survey& survey, std::span<const Horizon> horizons,
                                           const EtaOptions& options, const LayeredModel* model = nullptr,
                                           Progress progress = {});

/// Follows the events of one gather to both ends of the line, or until they are lost.
[[nodiscard]] LineAnalysis followEvents(const Survey& survey, const GatherAnalysis& start, const EtaOptions& options,
                                        const LayeredModel* model = nullptr, Progress progress = {});

/// The events' names, from the top.
[[nodiscard]] std::vector<std::string> eventNames(std::span<const GatherAnalysis> line);

}  // namespace nipwave::vti
