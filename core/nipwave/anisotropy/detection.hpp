#pragma once

#include <optional>
#include <vector>

#include "nipwave/anisotropy/options.hpp"
#include "nipwave/anisotropy/picking.hpp"
#include "nipwave/base/progress.hpp"

// Finding reflections in a gather. Options are resolved.
namespace nipwave::vti {

/// Every reflection that noise is unlikely to have made, and that is no side lobe of a stronger one.
[[nodiscard]] std::vector<Reflection> findReflections(const FineGather& gather, const EtaOptions& options,
                                                      Progress progress = {});

/// The reflection within about a period of a pick, and near its velocity if it has one. It may be weaker than one that
/// is found unaided, since noise has fewer chances here. Nothing if there is none.
[[nodiscard]] std::optional<Reflection> reflectionNear(const FineGather& gather, const EventPick& pick,
                                                       const EtaOptions& options);

/// Whether events are flatter than any velocity allows, as in a gather that has been corrected for NMO.
[[nodiscard]] bool looksCorrected(const FineGather& gather, const EtaOptions& options);

/// That of the clearest reflection's stacked wavelet, which shows also where noise hides it in the traces' spectrum.
/// The dominant frequency of the gather's reflections. The options' own frequency may still be empty.
[[nodiscard]] double reflectionFrequency(const Gather& gather, const EtaOptions& options);

}  // namespace nipwave::vti
