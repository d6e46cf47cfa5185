#pragma once

#include "app/gui/views/flow/flow_preview.hpp"
#include "widgets/series.hpp"

// What an operator shows on a gather, and what a click there does to it.
namespace nipwave::gui {

/// A sentence on what the mouse does; empty if nothing.
[[nodiscard]] QString mouseHelp(const Operator& step);
[[nodiscard]] std::vector<Series> operatorMarks(const Operator& step, const FlowPreview& preview, const Survey& line);
/// The operator's settings after a click, with or without Shift.
[[nodiscard]] Settings settingsAfterClick(const Operator& step, const FlowPreview& preview, const Survey& line,
                                          QPointF at, bool shift);

}  // namespace nipwave::gui
