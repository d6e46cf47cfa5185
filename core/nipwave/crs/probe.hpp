#pragma once

#include <optional>

#include "nipwave/crs/options.hpp"

// What a few traces, spread over the whole line, say about it. None of it depends on the range that is stacked.
namespace nipwave::crs {

/// A power of two that brings the amplitude of a typical trace near 1, so that no square overflows or vanishes.
[[nodiscard]] float normalisingGain(const Survey& survey);

/// The centre of the band that stands significantly above white noise, if there is one.
[[nodiscard]] std::optional<double> signalFrequency(const Survey& survey);

/// The NMO velocity of the shallowest clear reflection, if several gathers agree on it. `options` are resolved.
[[nodiscard]] std::optional<double> shallowVelocity(const Survey& survey, const CrsOptions& options);

}  // namespace nipwave::crs
