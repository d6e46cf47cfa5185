#include "nipwave/seismic/line_frame.hpp"

#include <algorithm>
#include <map>

#include "nipwave/base/error.hpp"
#include "nipwave/base/phrase.hpp"
#include "nipwave/base/statistics.hpp"

namespace nipwave {
namespace {

constexpr int mostLegs = 64;
/// A centre line that is no more than this much longer than its axis counts as straight.
constexpr double straightExcess = 1e-3;

/// The components of `step` along and across the unit vector `axis`.
MapPoint alongAndAcross(MapPoint step, MapPoint axis) {
  return {step.x * axis.x + step.y * axis.y, step.y * axis.x - step.x * axis.y};
}

struct Bounds {
  Interval x = Interval::none();
  Interval y = Interval::none();

  void include(MapPoint point) {
    x.include(point.x);
    y.include(point.y);
  }
  [[nodiscard]] double diagonal() const { return std::hypot(x.length(), y.length()); }
};

}  // namespace

LineFrame::LineFrame(std::span<const MapTrace> traces, std::span<const int> ranks) {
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
  if (bounds.y.length() <= 1e-4 * bounds.x.length()) {
    origin_.y = bounds.y.centre();
    return;
  }
  if (coversArea(traces)) return;

  measuresDistance_ = true;
  std::ranges::sort(points);
  fitAxis(points);
  if (!gather) fitCentreLine(points, longestOffset / 4);
  if (!knots_.empty() && knots_.back().distance - knots_.front().distance <
                             (1 + straightExcess) * (knots_.back().along - knots_.front().along)) {
    knots_.clear();
  }
  const auto [lowest, highest] = std::ranges::minmax(ranks);
  double trend = 0;
  for (size_t i = 0; i < traces.size(); ++i) {
    trend += (ranks[i] - (lowest / 2.0 + highest / 2.0)) * alongAndAcross(traces[i].midpoint() - origin_, axis_).x;
  }
  if (trend < 0 && !gather) sense_ = -1;
}

void LineFrame::fitAxis(const std::vector<MapPoint>& points) {
  MapPoint sum;
  for (const MapPoint point : points) sum = sum + (point - points.front());
  origin_ = points.front() + sum * (1 / static_cast<double>(points.size()));
  double stretch = 0;
  double shear = 0;
  for (const MapPoint point : points) {
    const auto [x, y] = point - origin_;
    stretch += x * x - y * y;
    shear += 2 * x * y;
  }
  const double angle = std::atan2(shear, stretch) / 2;
  axis_ = {std::cos(angle), std::sin(angle)};
}

// The centre line joins the centroids of equal stretches of the axis.
void LineFrame::fitCentreLine(const std::vector<MapPoint>& points, double shortestLeg) {
  Interval extent = Interval::none();
  for (const MapPoint point : points) extent.include(alongAndAcross(point - origin_, axis_).x);
  if (!(extent.length() > 0)) return;
  const double most = std::min<double>(mostLegs, static_cast<double>(points.size()) / 4);
  const int legs =
      static_cast<int>(std::min(most, extent.length() / std::max(shortestLeg, extent.length() / mostLegs)));
  if (legs < 3) return;
  std::map<int, std::pair<MapPoint, int>> sums;
  for (const MapPoint point : points) {
    const MapPoint local = alongAndAcross(point - origin_, axis_);
    auto& [sum, count] = sums[std::min(legs - 1, static_cast<int>(legs * (local.x - extent.low) / extent.length()))];
    sum = sum + local;
    ++count;
  }
  for (const auto& [leg, total] : sums) {
    const MapPoint centre = total.first * (1.0 / total.second);
    if (!knots_.empty() && centre.x <= knots_.back().along) continue;
    const double distance =
        knots_.empty()
            ? centre.x
            : knots_.back().distance + (centre - MapPoint{knots_.back().along, knots_.back().across}).length();
    knots_.push_back({centre.x, centre.y, distance});
  }
  if (knots_.size() < 2) knots_.clear();
  for (size_t i = 0; i < knots_.size(); ++i) {
    const Knot& before = knots_[i == 0 ? 0 : i - 1];
    const Knot& after = knots_[std::min(i + 1, knots_.size() - 1)];
    knots_[i].angle = std::atan2(after.across - before.across, after.along - before.along);
  }
}

LineFrame::Knot LineFrame::knotAt(double value, double Knot::* coordinate) const {
  if (knots_.empty()) return {.along = value, .distance = value};
  const auto after = std::ranges::upper_bound(knots_.begin() + 1, knots_.end() - 1, value, {}, coordinate);
  const Knot& from = *(after - 1);
  const Knot& to = *after;
  const double share = (value - from.*coordinate) / (to.*coordinate - from.*coordinate);
  return {std::lerp(from.along, to.along, share), std::lerp(from.across, to.across, share),
          std::lerp(from.distance, to.distance, share), std::lerp(from.angle, to.angle, std::clamp(share, 0.0, 1.0))};
}

MapTrace LineFrame::toLine(const MapTrace& trace) const {
  MapTrace local{alongAndAcross(trace.source - origin_, axis_), alongAndAcross(trace.receiver - origin_, axis_)};
  if (!knots_.empty()) {
    const Knot knot = knotAt(local.midpoint().x, &Knot::along);
    const auto bent = [&, tangent = MapPoint{std::cos(knot.angle), std::sin(knot.angle)}](MapPoint point) {
      return MapPoint{knot.distance, 0} + alongAndAcross(point - MapPoint{knot.along, knot.across}, tangent);
    };
    local = {bent(local.source), bent(local.receiver)};
  }
  return {local.source * sense_, local.receiver * sense_};
}

MapPoint LineFrame::toMap(double x) const {
  const Knot knot = knotAt(sense_ * x, &Knot::distance);
  return origin_ + axis_ * knot.along + MapPoint{-axis_.y, axis_.x} * knot.across;
}

// Bends and cable feathering scatter the midpoints of long offsets, but those of short ones stay on a 2-D line.
bool LineFrame::coversArea(std::span<const MapTrace> traces) {
  std::vector<double> offsets(traces.size());
  std::ranges::transform(traces, offsets.begin(), &MapTrace::offset);
  const double shortOffset = quantile(offsets, 0.2);
  std::vector<MapPoint> near;
  Bounds bounds;
  for (size_t i = 0; i < traces.size(); ++i) {
    if (offsets[i] <= shortOffset) bounds.include(near.emplace_back(traces[i].midpoint()));
  }
  if (near.size() < 4) return false;
  std::ranges::sort(near);
  LineFrame frame;
  frame.fitAxis(near);
  frame.fitCentreLine(near, shortOffset);
  std::vector<double> across(near.size());
  std::ranges::transform(near, across.begin(), [&](MapPoint point) { return frame.toLine({point, point}).source.y; });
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
      "%1 has no geometry: all sources and receivers are in one place. Put coordinates or offsets in its headers.",
      name));
}

}  // namespace nipwave
