#pragma once

#include <filesystem>

#include "nipwave/horizons/placement.hpp"
#include "nipwave/io/tables/table.hpp"

namespace nipwave {

enum class HorizonFormat { Csv, OpendTect, Iesx };

/// What the extension suggests: OpendTect for .dat and .txt, IESX for .iesx, and otherwise CSV.
[[nodiscard]] HorizonFormat horizonFormatFor(const std::filesystem::path& file);

/// The line that horizons are exchanged on. Without stations, only tables of picks can be read and written.
struct LineMap {
  std::vector<Station> stations;
  std::optional<LengthUnit> unit;
  std::string name;
};

/// Reads any of the formats, told apart by content, and places the horizons on the line. A table with x alone stays as
/// it is. `name` is what messages call the file.
[[nodiscard]] std::vector<Horizon> parseHorizons(std::string_view bytes, const std::string& name, const LineMap& line,
                                                 const PlacementOptions& placement = {}, TableOptions table = {},
                                                 Progress progress = {});
[[nodiscard]] std::vector<Horizon> importHorizons(const std::filesystem::path& file, const LineMap& line,
                                                  const PlacementOptions& placement = {},
                                                  const TableOptions& table = {}, Progress progress = {});

/// CSV keeps everything. The other formats hold the times of the enabled picks, in order along each reflector.
[[nodiscard]] std::string horizonsText(std::span<const Horizon> horizons, const LineMap& line, HorizonFormat format,
                                       Progress progress = {});

}  // namespace nipwave
