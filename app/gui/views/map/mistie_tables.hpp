#pragma once

#include "app/gui/views/text_table.hpp"
#include "nipwave/maps/line_misties.hpp"

namespace nipwave::gui {

/// A row for each crossing: its mistie, and what the corrections leave of it.
[[nodiscard]] std::vector<TextColumn> crossingColumns(const Atlas& atlas, std::span<const LineOffset> corrections);
/// A row for each line.
[[nodiscard]] std::vector<TextColumn> correctionColumns(const Atlas& atlas, std::span<const LineOffset> corrections);

}  // namespace nipwave::gui
