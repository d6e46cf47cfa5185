#pragma once

#include <filesystem>
#include <span>
#include <string>

#include "nipwave/anisotropy/nmo.hpp"
#include "nipwave/io/traces/segy_writer.hpp"

// The results of an anisotropy analysis; docs/formats/eta.md describes them. Options are resolved.
namespace nipwave {

/// CSV, with a row for each event in each gather.
[[nodiscard]] std::string etaTableText(std::span<const vti::GatherAnalysis> gathers, LengthUnit unit);
/// CSV, with a row for each traveltime that was measured.
[[nodiscard]] std::string traveltimeTableText(std::span<const vti::GatherAnalysis> gathers, LengthUnit unit);
/// With `compare`, each event also lists every estimator's result.
[[nodiscard]] std::string etaJson(std::span<const vti::GatherAnalysis> gathers, const vti::EtaOptions& options,
                                  LengthUnit unit, bool compare);

/// The NMO-corrected gathers of these CMPs, one after another.
void writeCorrectedGathers(const std::filesystem::path& path, const Survey& survey, IndexRange cmps,
                           const vti::MoveoutField& field, const vti::EtaOptions& options, const std::string& input,
                           Progress progress = {});

}  // namespace nipwave
