#pragma once

#include "nipwave/io/storage/named_bytes.hpp"
#include "nipwave/io/tables/table.hpp"
#include "nipwave/seismic/field_geometry.hpp"

// A survey's files: SPS, and tables of stations and of shots. docs/formats/survey.md describes them.
namespace nipwave {

/// The files may come in any order, and each is known by its content. Lengths are converted to `options.unit`, or else
/// to the first unit that a file names.
[[nodiscard]] FieldGeometry parseSurvey(std::span<const NamedBytes> files, TableOptions options = {},
                                        Progress progress = {});

/// Cells by row, the first of which holds the titles.
using Cells = std::vector<std::vector<std::string>>;

/// The tables from which `parseSurvey` reads the geometry back exactly. They have the usual columns, and others only
/// where the geometry needs them.
[[nodiscard]] Cells stationCells(const FieldGeometry& geometry);
[[nodiscard]] Cells shotCells(const FieldGeometry& geometry);
[[nodiscard]] std::string csvText(const Cells& cells);

}  // namespace nipwave
