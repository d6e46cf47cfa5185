#pragma once

#include <QPolygonF>
#include <string>

#include "app/gui/views/data/gather.hpp"
#include "nipwave/conditioning/conditioning.hpp"
#include "widgets/series.hpp"

// What a click on a gather does to the conditioning, and how the result is drawn.
namespace nipwave::gui {

/// The list of traces with this one added, or taken out if it was in it.
[[nodiscard]] std::string withTraceToggled(const std::string& list, const Survey& line, int trace);
/// The top mute through one more point, which replaces those within `reach` of its offset.
[[nodiscard]] std::string withMutePoint(const std::string& mute, TopMute::Knot point, double reach);
[[nodiscard]] std::string withoutNearestMutePoint(const std::string& mute, double offset);

/// The mute's line, and a mark over each killed or reversed trace.
[[nodiscard]] std::vector<Series> editMarks(const Gather& gather, const Survey& line,
                                            const ConditioningOptions& options);

}  // namespace nipwave::gui
