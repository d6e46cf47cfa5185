#pragma once

#include "nipwave/horizons/placement.hpp"
#include "nipwave/io/tables/table.hpp"

// Other programs' horizon files as text; docs/formats/exchange.md describes them. `name` is what messages call a file.
namespace nipwave {

[[nodiscard]] bool looksLikeIesx(std::string_view text);
/// Coordinates are converted to `options.unit` if the file names another.
[[nodiscard]] std::vector<MapHorizon> parseIesx(std::string_view text, const std::string& name,
                                                const TableOptions& options, Progress progress = {});
[[nodiscard]] std::string iesxText(std::span<const MapHorizon> horizons, LengthUnit unit, Progress progress = {});

[[nodiscard]] bool looksLikeOpendTect(std::string_view text);
[[nodiscard]] std::vector<MapHorizon> parseOpendTect(std::string_view text, const std::string& name,
                                                     const TableOptions& options, Progress progress = {});
[[nodiscard]] std::string opendTectText(std::span<const MapHorizon> horizons);

/// The horizon of this name, added at the end if there is none.
[[nodiscard]] MapHorizon& horizonNamed(std::vector<MapHorizon>& horizons, const std::string& name);
/// Whether a number is one of those that these formats write for no value.
[[nodiscard]] bool isNullTime(double value);
/// Turns the points' times as written into seconds downwards, and leaves out the points that have none.
void takeTimes(std::vector<MapPick>& points, double secondsPerUnit, const std::string& name, Progress progress);
/// The name with a blank for every control character and quote, which would break a line or a field.
[[nodiscard]] std::string onOneLine(std::string name);

}  // namespace nipwave
