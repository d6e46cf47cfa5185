#include "nipwave/seismic/line_frame.hpp"

#include <algorithm>
#include <numeric>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

struct Bounds {
  Interval x = Interval::none();
  Interval y = Interval::none();

  void include(MapPoint point) {
    x.include(point.x);
    y.include(point.y);
  }
  [[nodiscard]] double diagonal() const { return std::hypot(x.length(), y.length()); }
};

/// Bends and cable feathering scatter the midpoints of long offsets, but those of short ones stay on a 2-D line.
struct ShortOffsets {
  double longest = 0;
  std::vector<MapPoint> midpoints;  ///< sorted
};

ShortOffsets shortOffsetsOf(std::span<const MapTrace> traces) {
  std::vector<double> offsets(traces.size());
  std::ranges::transform(traces, offsets.begin(), &MapTrace::offset);
  ShortOffsets near{quantile(offsets, 0.2)};
  for (size_t i = 0; i < traces.size(); ++i) {
    if (offsets[i] <= near.longest) near.midpoints.push_back(traces[i].midpoint());
  }
  std::ranges::sort(near.midpoints);
  return near;
}

}  // namespace

LineFrame::LineFrame(std::span<const MapTrace> traces, std::span<const int> ranks, const std::vector<MapPoint>& drawn) {
  Bounds bounds;
  double longestOffset = 0;
  std::vector<MapPoint> points;
  points.reserve(traces.size());
  for (const MapTrace& trace : traces) {
    bounds.include(points.emplace_back(trace.midpoint()));
    longestOffset = std::max(longestOffset, trace.offset());
  }
  // The midpoints of one CMP show no direction, but its sources and receivers do.
  const bool gather = bounds.diagonal() < 0.1 * longestOffset;
  if (gather) {
    points.clear();
    for (const MapTrace& trace : traces) {
      for (const MapPoint end : {trace.source, trace.receiver}) bounds.include(points.emplace_back(end));
    }
  }
  if (!drawn.empty()) {
    line_ = CentreLine(drawn, longestOffset / 4);
  } else if (bounds.y.length() <= 1e-4 * bounds.x.length()) {
    line_ = CentreLine::straight({0, bounds.y.centre()}, {1, 0});
    return;
  } else if (coversArea(traces)) {
    return;
  } else {
    std::ranges::sort(points);
    line_ =
        gather ? axisThrough(points) : centreLineThrough(points, shortOffsetsOf(traces).midpoints, longestOffset / 4);
  }
  measuresDistance_ = true;
  const auto [lowest, highest] = std::ranges::minmax(ranks);
  std::vector<double> distances(traces.size());
  std::ranges::transform(traces, distances.begin(),
                         [&](const MapTrace& trace) { return line_.distanceOf(trace.midpoint()); });
  const double middle = std::reduce(distances.begin(), distances.end()) / static_cast<double>(distances.size());
  double trend = 0;
  for (size_t i = 0; i < traces.size(); ++i)
    trend += (ranks[i] - (lowest / 2.0 + highest / 2.0)) * (distances[i] - middle);
  if (trend < 0 && !gather) sense_ = -1;
}

MapTrace LineFrame::toLine(const MapTrace& trace) const {
  const double distance = line_.bends() ? line_.distanceOf(trace.midpoint()) : 0;
  const auto [place, tangent] = line_.at(distance);
  const auto straightened = [&, place = place, tangent = tangent](MapPoint point) {
    return (MapPoint{distance, 0} + (point - place).seenAlong(tangent)) * sense_;
  };
  return {straightened(trace.source), straightened(trace.receiver)};
}

MapPoint LineFrame::toMap(double x) const { return line_.at(sense_ * x).place; }

bool LineFrame::coversArea(std::span<const MapTrace> traces) {
  const auto [shortOffset, near] = shortOffsetsOf(traces);
  if (near.size() < 4) return false;
  Bounds bounds;
  for (const MapPoint point : near) bounds.include(point);
  const CentreLine line = centreLineThrough(near, near, shortOffset);
  std::vector<double> across(near.size());
  std::ranges::transform(near, across.begin(), [&](MapPoint point) {
    const auto [place, tangent] = line.at(line.distanceOf(point));
    return (point - place).seenAlong(tangent).y;
  });
  const double width = quantile(across, 0.95) - quantile(across, 0.05);
  return width > 0.25 * shortOffset && width > 0.03 * bounds.diagonal();
}

void requireLine(const Survey& survey) {
  const std::string& name = survey.name();
  if (survey.traceCount() == 0) throw Error(phrase("%1 has no traces.", name));
  std::vector<MapTrace> traces;
  traces.reserve(survey.traceCount());
  Bounds receivers;
  Interval depths = Interval::none();
  for (const TraceGeometry& trace : survey.traces()) {
    traces.push_back({{trace.source.x, trace.source.y}, {trace.receiver.x, trace.receiver.y}});
    receivers.include(traces.back().receiver);
    depths.include(trace.receiver.z);
  }
  if (depths.length() > receivers.diagonal()) {
    throw Error(
        phrase("%1 is a VSP: its receivers lie down a well. Only shot migration takes a VSP; the other methods need a "
               "line on the surface.",
               name));
  }
  if (LineFrame::coversArea(traces)) {
    throw Error(
        phrase("%1 is a 3-D survey, or a line that doubles back: its midpoints cover an area. Only shot migration "
               "takes such data; extract a 2-D line for the other methods.",
               name));
  }
  if (survey.offsetRange().high > 0) return;
  if (receivers.diagonal() > 0) {
    throw Error(
        phrase("%1 is a stacked section: every offset is zero. Horizons can be tracked on it, but stacking and "
               "migration need the prestack traces.",
               name));
  }
  throw Error(phrase(
      "%1 has no geometry: all sources and receivers are in one place. Give the positions with --survey or --layout.",
      name));
}

}  // namespace nipwave
