#pragma once

#include <string_view>

#include "nipwave/base/progress.hpp"
#include "nipwave/seismic/field_geometry.hpp"

// SPS, the SEG's format for land surveys: cards of fixed columns for sources (S), receivers (R), and the relations (X)
// between those and the records. Revisions 0 and 2.1 are told apart by their layout.
namespace nipwave {

struct SpsCards {
  std::vector<FieldPoint> sources;
  std::vector<FieldPoint> receivers;
  std::vector<FieldShot> relations;  ///< their sources have only a peg
  std::optional<LengthUnit> unit;
};

[[nodiscard]] bool looksLikeSps(std::string_view text);
/// A file may hold cards of any kinds. `name` is what messages call it.
[[nodiscard]] SpsCards parseSps(std::string_view text, const std::string& name, Progress progress = {});

/// A line's name as Peg holds it: without padding, and a number in its shortest form.
[[nodiscard]] std::string lineNamed(std::string_view text);

}  // namespace nipwave
