#include "app/gui/views/data/trace_edits.hpp"

#include "nipwave/base/text.hpp"
#include "nipwave/seismic/trace_list.hpp"
#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

std::string muteText(std::vector<TopMute::Knot> knots) {
  std::ranges::sort(knots, {}, &TopMute::Knot::offset);
  std::vector<std::string> pairs;
  pairs.reserve(knots.size());
  for (const auto& [offset, time] : knots)
    pairs.push_back(roundedText(offset, 5).append(":").append(roundedText(time, 3)));
  return joined(pairs, ",");
}

}  // namespace

std::string withTraceToggled(const std::string& list, const Survey& line, int trace) {
  std::vector<bool> listed = listedTraces(list, line);
  listed[trace].flip();
  return traceList(listed, line);
}

std::string withMutePoint(const std::string& mute, TopMute::Knot point, double reach) {
  std::vector<TopMute::Knot> knots = TopMute(mute).knots();
  std::erase_if(knots, [&](const TopMute::Knot& knot) { return std::abs(knot.offset - point.offset) <= reach; });
  knots.push_back(point);
  return muteText(std::move(knots));
}

std::string withoutNearestMutePoint(const std::string& mute, double offset) {
  std::vector<TopMute::Knot> knots = TopMute(mute).knots();
  const auto distance = [&](const TopMute::Knot& knot) { return std::abs(knot.offset - offset); };
  if (!knots.empty()) knots.erase(std::ranges::min_element(knots, {}, distance));
  return muteText(std::move(knots));
}

std::vector<Series> editMarks(const Gather& gather, const Survey& line, const ConditioningOptions& options) {
  const TopMute mute(options.topMute);
  const std::vector<bool> isKilled = listedTraces(options.kill, line);
  const std::vector<bool> isReversed = listedTraces(options.reverse, line);
  Series edge{.colour = seriesColour(1), .halo = true};
  Series knots{.colour = seriesColour(1), .style = Series::Style::Dots, .width = 3, .halo = true};
  Series killed{tr("Killed"), {}, seriesColour(3), Series::Style::Dashed, 1};
  Series reversed{tr("Reversed"), {}, seriesColour(2), Series::Style::Dashed, 1};
  const double reach = line.offsetRange().high * 1e-4;
  for (int i = 0; i < gather.raw.traceCount(); ++i) {
    const int trace = gather.traces[i];
    const double x = gather.raw.x(i);
    const double offset = std::abs(line.traces()[trace].offset());
    const QPolygonF stroke{{{x, line.time().first()}, {x, line.time().last()}, {absent, absent}}};
    if (!mute.knots().empty()) edge.points << QPointF(x, mute.timeAt(offset));
    if (std::ranges::any_of(mute.knots(), [&](const auto& knot) { return std::abs(knot.offset - offset) <= reach; })) {
      knots.points << edge.points.back();
    }
    if (isKilled[trace]) killed.points << stroke;
    if (isReversed[trace]) reversed.points << stroke;
  }
  std::vector<Series> marks{edge, knots, killed, reversed};
  std::erase_if(marks, [](const Series& series) { return series.points.isEmpty(); });
  return marks;
}

}  // namespace nipwave::gui
