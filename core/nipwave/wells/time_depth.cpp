#include "nipwave/wells/time_depth.hpp"

#include "nipwave/base/statistics.hpp"
#include "nipwave/model/velocity_grid.hpp"

namespace nipwave {
namespace {

/// From the datum down. The log's first velocities stand in above it, and those beside a gap within the gap.
std::vector<Curve::Knot> integratedSonic(const Well& well, double datumDepth) {
  std::vector<LogSample> log;
  std::ranges::copy_if(well.log, std::back_inserter(log),
                       [=](const LogSample& sample) { return sample.velocity > 0 && sample.depth > datumDepth; });
  if (log.empty()) return {};
  const auto typical = [&](size_t first) {
    std::vector<double> velocities;
    for (size_t i = first; i < std::min(first + 20, log.size()); ++i) velocities.push_back(log[i].velocity);
    return median(std::move(velocities));
  };
  const LogSample below{2 * log.back().depth - datumDepth, typical(log.size() - std::min<size_t>(log.size(), 20))};
  std::vector<Curve::Knot> knots{{datumDepth, 0}};
  LogSample above{datumDepth, typical(0)};
  log.push_back(below);
  for (const LogSample& sample : log) {
    const double drop = well.pointAt(sample.depth).verticalDepth - well.pointAt(above.depth).verticalDepth;
    const bool outside = knots.size() == 1 || &sample == &log.back();
    const double slowness = !outside ? (1 / above.velocity + 1 / sample.velocity) / 2
                                     : 1 / (knots.size() == 1 ? above.velocity : sample.velocity);
    // A hole that runs level or climbs still gets times that ascend.
    knots.push_back({sample.depth, knots.back().value + 2 * std::max(drop, 1e-6) * slowness});
    above = sample;
  }
  return knots;
}

std::vector<Curve::Knot> checkshotKnots(const Well& well, double datumDepth) {
  std::vector<Curve::Knot> knots{{datumDepth, 0}};
  for (const auto& [depth, time] : well.checkshots) {
    if (depth > knots.back().x && time > knots.back().value) knots.push_back({depth, time});
  }
  return knots;
}

/// Scales the times between each two checkshots to meet both.
void correctDrift(std::vector<Curve::Knot>& sonic, const std::vector<Curve::Knot>& checkshots) {
  const Curve raw(sonic);
  std::vector<Curve::Knot> drift;
  for (const auto& [depth, time] : checkshots) {
    drift.push_back({raw.extendedAt(depth), time - raw.extendedAt(depth)});
    const auto place = std::ranges::lower_bound(sonic, depth, {}, &Curve::Knot::x);
    if (place == sonic.end() || place->x > depth) sonic.insert(place, {depth, drift.back().x});
  }
  const Curve correction(std::move(drift));
  for (Curve::Knot& knot : sonic) knot.value += correction.at(knot.value);
}

std::vector<Curve::Knot> modelKnots(const PlacedWell& placed, const VelocityModel& model, double datumDepth) {
  const double bottom = placed.well.tops.empty() ? model.deepest() : placed.well.tops.back().depth;
  constexpr int steps = 100;
  std::vector<Curve::Knot> knots{{datumDepth, 0}};
  for (int i = 1; i <= steps && bottom > datumDepth; ++i) {
    const double depth = std::lerp(datumDepth, bottom, 1.0 * i / steps);
    const double time = timeFromDatum(model, placed.pointAt(depth));
    if (time > knots.back().value) knots.push_back({depth, time});
  }
  return knots;
}

}  // namespace

TimeDepth::TimeDepth(const PlacedWell& placed, const VelocityModel* model) : tie_(placed.tie.value_or(Tie())) {
  const double datumDepth = placed.well.depthOfVertical(-placed.reference.z);
  const std::vector<Curve::Knot> checkshots = checkshotKnots(placed.well, datumDepth);
  std::vector<Curve::Knot> knots = integratedSonic(placed.well, datumDepth);
  if (knots.empty()) {
    knots = checkshots.size() == 1 && model ? modelKnots(placed, *model, datumDepth) : checkshots;
    if (knots.size() == 1) return;
  } else {
    const double top = knots[1].x;
    correctDrift(knots, checkshots);
    const double topTime = Curve(knots).at(top);
    if (model && !placed.tie && checkshots.size() == 1)
      tie_.shift = timeFromDatum(*model, placed.pointAt(top)) - topTime;
    // A log that starts at the datum leaves no room for an earlier time.
    const double tiedTop = std::max(topTime + tie_.shift, topTime / 10);
    for (auto& [depth, time] : knots)
      time = depth < top ? time * tiedTop / topTime : tiedTop + (time - topTime) * (1 + tie_.stretch);
  }
  times_ = Curve(knots);
  for (Curve::Knot& knot : knots) std::swap(knot.x, knot.value);
  depths_ = Curve(std::move(knots));
}

Interval loggedDepths(const Well& well) {
  Interval depths = Interval::none();
  for (const LogSample& sample : well.log) {
    if (sample.velocity > 0) depths.include(sample.depth);
  }
  return depths;
}

double timeFromDatum(const VelocityModel& model, Point point) {
  const VerticalProfile profile(model, point.x);
  return profile.twoWayTime(point.z) - profile.twoWayTime(0);
}

double depthFromDatum(const VelocityModel& model, double x, double time) {
  const VerticalProfile profile(model, x);
  return profile.depthAt(time + profile.twoWayTime(0));
}

}  // namespace nipwave
