#pragma once

#include <filesystem>
#include <optional>
#include <span>

#include "nipwave/horizons/horizon.hpp"
#include "nipwave/io/tables/table.hpp"

namespace nipwave {

struct PickTable {
  std::vector<Horizon> horizons;   ///< in the order of their first rows
  std::optional<LengthUnit> unit;  ///< of x and the curvatures, if the table or the options name one
  double v0 = absent;  ///< the surface velocity that the attributes were measured with, if the table names it
};

/// Reads picks from a table's bytes. `name` is what messages call it. Throws Error if there is no row.
[[nodiscard]] PickTable parsePickTable(std::string_view bytes, const std::string& name,
                                       const TableOptions& options = {}, Progress progress = {});
[[nodiscard]] PickTable readPickTable(const std::filesystem::path& path, const TableOptions& options = {},
                                      Progress progress = {});

/// The same, for callers that need no unit.
[[nodiscard]] std::vector<Horizon> parsePicks(std::string_view bytes, const std::string& name,
                                              const TableOptions& options = {}, Progress progress = {});
[[nodiscard]] std::vector<Horizon> readPicks(const std::filesystem::path& path, const TableOptions& options = {},
                                             Progress progress = {});

/// Warns of horizons whose names differ only in letter case, padding or a final stop, and so were probably meant as
/// one.
void warnOfLikeNames(std::span<const Horizon> horizons, const std::string& name, Progress progress);

/// CSV from which every field reads back exactly. Horizons of one name become one. `v0`, or else the horizons' own,
/// goes into a comment.
[[nodiscard]] std::string picksText(std::span<const Horizon> horizons, std::optional<LengthUnit> unit = {},
                                    double v0 = absent);
void writePicks(const std::filesystem::path& path, std::span<const Horizon> horizons,
                std::optional<LengthUnit> unit = {}, double v0 = absent);

}  // namespace nipwave
