#include "app/gui/views/flow/flow_marks.hpp"

#include "app/gui/views/data/trace_edits.hpp"
#include "nipwave/base/text.hpp"
#include "nipwave/conditioning/stage.hpp"
#include "widgets/colour_map.hpp"
#include "widgets/text.hpp"

namespace nipwave::gui {
namespace {

bool isMute(const Operator& step) { return step.kind.ends_with("-mute"); }
bool listsTraces(const Operator& step) { return step.kind == "kill" || step.kind == "reverse"; }

std::string entriesOf(const Operator& step, const std::string& key) {
  const auto found = step.settings.find(key);
  return found == step.settings.end() || found->second == noEntries ? "" : found->second;
}

std::vector<Series> muteMarks(const Operator& step, const Gather& gather, const Survey& line) {
  const MuteLines lines(entriesOf(step, "times"));
  Series edge{.colour = seriesColour(1), .halo = true};
  for (int i = 0; i < gather.raw.traceCount() && !lines.places().empty(); ++i) {
    const TraceGeometry& trace = line.traces()[gather.traces[i]];
    const bool muted = step.kind != "surgical-mute" || lines.spans(trace.offset());
    edge.points << QPointF(gather.raw.x(i), muted ? lines.timeAt(trace.source.x, trace.offset()) : absent);
  }
  return {edge};
}

std::vector<Series> firstBreakMarks(const Operator& step, const FlowPreview& preview, const Survey& line) {
  const std::map<int, double> corrected = correctedPicks(entriesOf(step, "picks"), line);
  Series automatic{.colour = seriesColour(1), .style = Series::Style::Dots};
  Series own{.colour = seriesColour(2), .style = Series::Style::Dots, .width = 3, .halo = true};
  for (int i = 0; i < std::ssize(preview.firstBreaks); ++i) {
    const auto pick = corrected.find(preview.gather.traces[i]);
    const double x = preview.gather.raw.x(i);
    if (pick != corrected.end()) {
      own.points << QPointF(x, pick->second);
    } else if (!std::isnan(preview.firstBreaks[i])) {
      automatic.points << QPointF(x, preview.firstBreaks[i]);
    }
  }
  return {automatic, own};
}

std::vector<Series> fkMarks(const Operator& step, const Section& spectrum) {
  Series edge{.colour = seriesColour(1), .halo = true};
  Series corners{.colour = seriesColour(1), .style = Series::Style::Dots, .width = 3, .halo = true};
  for (const auto& [k, hertz] : parsePoints(entriesOf(step, "polygon"), {})) corners.points << QPointF(k, hertz);
  if (corners.points.size() >= 3) {
    edge.points << corners.points << corners.points.front();
  } else if (const auto velocity = parseNumber(entriesOf(step, "velocity"))) {
    const double k = std::min(spectrum.stations().back().x, spectrum.vertical().last() / *velocity);
    edge.points << QPointF(-k, k * *velocity) << QPointF(0, 0) << QPointF(k, k * *velocity);
  }
  return {edge, corners};
}

Settings fkSettingsAfterClick(Settings settings, QPointF at, bool shift) {
  if (shift) {
    std::string& polygon = settings["polygon"];
    polygon += (polygon.empty() ? "" : ",") + roundedText(at.x(), 3) + ':' + roundedText(at.y(), 3);
  } else if (at.x() != 0 && at.y() > 0) {
    settings.erase("polygon");
    settings["velocity"] = roundedText(at.y() / std::abs(at.x()), 3);
  }
  return settings;
}

}  // namespace

QString mouseHelp(const Operator& step) {
  if (isMute(step)) {
    return tr(
        "Click on a gather to add a point for its shot; Shift+click removes one. Between shots, the mute is "
        "interpolated.");
  }
  if (listsTraces(step)) return tr("Click on a trace to add it to the list, or to take it off.");
  if (step.kind == "refraction-statics")
    return tr("Click on a trace to correct its first break; Shift+click restores it.");
  if (step.kind == "fk-filter")
    return tr("On the f-k spectrum, a click sets the fan, and Shift+click adds a corner to a polygon.");
  if (step.kind == "statics") return tr("Import its table from the File menu.");
  return {};
}

std::vector<Series> operatorMarks(const Operator& step, const FlowPreview& preview, const Survey& line) {
  const Gather& gather = preview.gather;
  if (gather.raw.empty()) return {};
  if (preview.domain == FlowDomain::Fk && step.kind == "fk-filter") return fkMarks(step, preview.panes[0]);
  if (preview.domain != FlowDomain::Traces) return {};
  if (isMute(step)) return muteMarks(step, gather, line);
  if (step.kind == "refraction-statics") return firstBreakMarks(step, preview, line);
  if (step.kind == "kill") return editMarks(gather, line, {.kill = entriesOf(step, "traces")});
  if (step.kind == "reverse") return editMarks(gather, line, {.reverse = entriesOf(step, "traces")});
  return {};
}

Settings settingsAfterClick(const Operator& step, const FlowPreview& preview, const Survey& line, QPointF at,
                            bool shift) {
  Settings settings = step.settings;
  if (preview.domain == FlowDomain::Fk && step.kind == "fk-filter") return fkSettingsAfterClick(settings, at, shift);
  if (preview.domain != FlowDomain::Traces || preview.gather.raw.empty()) return settings;
  const int index = preview.gather.traces[preview.gather.raw.nearestTrace(at.x())];
  const TraceGeometry& trace = line.traces()[index];
  if (isMute(step)) {
    const MuteLines lines(entriesOf(step, "times"));
    settings["times"] = shift ? lines.withoutKnot(trace.source.x, trace.offset())
                              : lines.withKnot(trace.source.x, {trace.offset(), at.y()}, line.offsetRange().high / 40);
  } else if (listsTraces(step)) {
    const std::string list = withTraceToggled(entriesOf(step, "traces"), line, index);
    settings["traces"] = list.empty() ? noEntries : list;
  } else if (step.kind == "refraction-statics") {
    std::map<int, double> picks = correctedPicks(entriesOf(step, "picks"), line);
    picks[index] = at.y();
    if (shift) picks.erase(index);
    settings["picks"] = correctedPicksText(picks, line);
  }
  return settings;
}

}  // namespace nipwave::gui
