#pragma once

#include <filesystem>
#include <optional>
#include <span>

#include "nipwave/io/storage/named_bytes.hpp"
#include "nipwave/io/tables/table.hpp"
#include "nipwave/io/wells/las.hpp"
#include "nipwave/wells/well.hpp"

// A well's files: LAS logs, and tables of checkshots, tops and deviation. docs/formats/wells.md describes them.
namespace nipwave {

/// One well from its files, which may come in any order and are known by their content. Lengths are converted to
/// `options.unit`, or else to the first that a file names; a table that names none is in the log's.
[[nodiscard]] Well parseWell(std::span<const NamedBytes> files, const TableOptions& options = {},
                             Progress progress = {});
[[nodiscard]] Well readWell(std::span<const std::filesystem::path> files, const TableOptions& options = {},
                            Progress progress = {});

/// The sonic and density logs, the elevations, the place and any tops and track of a LAS file, in `unit` or else its
/// own. Throws Error for a unit of depth or of the sonic log that is not known.
[[nodiscard]] Well wellIn(const LasFile& las, const std::string& name, std::optional<LengthUnit> unit = {},
                          Progress progress = {});

}  // namespace nipwave
