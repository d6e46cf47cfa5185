#pragma once

#include <optional>
#include <vector>

#include "nipwave/crs/options.hpp"
#include "nipwave/horizons/horizon.hpp"
#include "nipwave/seismic/stacked_line.hpp"

// Setting one stack against another. They may cover different parts of the line.
namespace nipwave {

/// The trace at `x`, if the section has one there.
[[nodiscard]] std::optional<int> traceAt(const Section& section, double x);

/// `one` less `other`, on the grid of `one`; NaN where `other` has no sample. Where `zeroIsAbsent`, as it is in
/// attributes, also where either is zero.
[[nodiscard]] Section difference(const Section& one, const Section& other, bool zeroIsAbsent);

/// An attribute at each pick, of the event whose dip is closest to the pick's. NaN where the stack has none.
[[nodiscard]] std::vector<double> attributeAtPicks(const StackedLine& line, Section AttributeSections::* attribute,
                                                   std::span<const Pick> picks);

/// The options that a stack was made with, as far as its settings tell.
[[nodiscard]] CrsOptions optionsOf(const StackedLine& line);

}  // namespace nipwave
