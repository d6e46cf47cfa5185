#include "nipwave/anisotropy/layering.hpp"

#include <optional>

#include "nipwave/model/arrivals.hpp"

namespace nipwave::vti {
namespace {

/// Where and when the acoustic ray of this horizontal slowness comes back. Nothing if it does not.
std::optional<TimePick> rayOf(const Moveout& moveout, double slowness) {
  const double u = std::pow(slowness * moveout.vNmo, 2);
  const double f = 1 - 2 * moveout.eta * u;
  if (u >= f) return std::nullopt;
  const double q = std::sqrt(1 - u / f);
  const double offset = moveout.t0 * moveout.vNmo * std::sqrt(u) / (f * f * q);
  return TimePick{offset, moveout.t0 * q + slowness * offset};
}

double dixSquare(const Moveout& upper, const Moveout& lower) {
  return (lower.t0 * lower.vNmo * lower.vNmo - upper.t0 * upper.vNmo * upper.vNmo) / (lower.t0 - upper.t0);
}

std::optional<Moveout> layerBetween(const Moveout& upper, const Moveout& lower, double maxOffset) {
  constexpr int rays = 24;
  const Moveout start{lower.t0 - upper.t0, std::sqrt(dixSquare(upper, lower))};
  if (!(start.t0 > 0 && start.vNmo > 0)) return std::nullopt;
  std::vector<TimePick> picks;
  for (int i = 0; i < rays; ++i) {
    const double offset = maxOffset * (i + 0.5) / rays;
    const double nudge = maxOffset * 1e-3;
    const double slowness = (traveltime(MoveoutLaw::Acoustic, lower, offset + nudge) -
                             traveltime(MoveoutLaw::Acoustic, lower, offset - nudge)) /
                            (2 * nudge);
    const auto above = rayOf(upper, slowness);
    if (!above) break;
    const TimePick inside{offset - above->offset, traveltime(MoveoutLaw::Acoustic, lower, offset) - above->time};
    if (inside.time <= 0 || inside.offset <= (picks.empty() ? 0 : picks.back().offset)) break;
    picks.push_back(inside);
  }
  if (picks.size() < rays / 2) return std::nullopt;
  return fitMoveout(picks, MoveoutLaw::Acoustic, start).moveout;
}

/// Of the first arrival; absent if no ray gets there.
double reflectionTime(const LayeredModel& model, int layer, double midpoint, double offset) {
  const double receiver = midpoint + offset / 2;
  std::vector<Arrival> arrivals;
  addReflections(model, layer, midpoint - offset / 2, std::span(&receiver, 1), std::span(&arrivals, 1));
  return arrivals.empty() ? absent : std::ranges::min(arrivals, {}, &Arrival::time).time;
}

/// The model down to a reflector whose zero-offset time at x is about t0.
LayeredModel endingAt(LayeredModel model, double x, double t0, double tolerance) {
  double above = 0;
  for (int index = 0; index < model.layerCount(); ++index) {
    const double below = reflectionTime(model, index, x, 0);
    if (std::isnan(below)) break;
    if (t0 > below + tolerance && index + 1 < model.layerCount()) {
      above = below;
      continue;
    }
    model.layers.resize(index + 1);
    if (std::abs(t0 - below) <= tolerance) return model;
    Layer& layer = model.layers.back();
    std::vector<double> depths = layer.base.z();
    const double sinking = layer.law.at({x, layer.base.depthAt(x)}) * (t0 - below) / 2;
    for (size_t i = 0; i < depths.size(); ++i) {
      const double top = model.top(index).depthAt(layer.base.x()[i]);
      depths[i] = t0 > below ? depths[i] + sinking : std::lerp(top, depths[i], (t0 - above) / (below - above));
    }
    layer.base = Interface(layer.base.x(), std::move(depths), {}, {}, layer.base.breaks());
    return model;
  }
  return {};
}

}  // namespace

IntervalValues stripLayer(const MoveoutFit& upper, const MoveoutFit& lower, double maxOffset) {
  const auto layer = layerBetween(upper.moveout, lower.moveout, maxOffset);
  if (!layer || layer->eta <= etaLimits.low + 1e-4 || layer->eta >= etaLimits.high - 1e-4) return {};
  constexpr double share = 0.1;
  const auto moved = [](const Moveout& from, const Moveout& by) {
    return Moveout{from.t0 + share * by.t0, from.vNmo + share * by.vNmo, from.eta + share * by.eta};
  };
  IntervalValues values{{layer->vNmo, 0}, {layer->eta, 0}};
  for (size_t i = 0; i < upper.errors.size(); ++i) {
    for (const auto& other : {layerBetween(moved(upper.moveout, upper.errors[i]), lower.moveout, maxOffset),
                              layerBetween(upper.moveout, moved(lower.moveout, lower.errors[i]), maxOffset)}) {
      if (!other) return {};
      values.vNmo.margin = std::hypot(values.vNmo.margin, (other->vNmo - layer->vNmo) / share);
      values.eta.margin = std::hypot(values.eta.margin, (other->eta - layer->eta) / share);
    }
  }
  return values;
}

Measure dixVelocity(double upperTime, const Measure& upper, double lowerTime, const Measure& lower) {
  const double velocity = std::sqrt(dixSquare({upperTime, upper.value}, {lowerTime, lower.value}));
  if (!(velocity > 0 && lowerTime > upperTime)) return {};
  return {velocity, std::hypot(upperTime * upper.value * upper.margin, lowerTime * lower.value * lower.margin) /
                        (velocity * (lowerTime - upperTime))};
}

LayeredModel dixLayers(std::span<const Moveout> events) {
  LayeredModel model;
  Moveout above;
  double depth = 0;
  for (const Moveout& event : events) {
    const double velocity = std::sqrt(dixSquare(above, event));
    if (!(event.t0 > above.t0) || !Interval{event.vNmo / 2, 2.5 * event.vNmo}.contains(velocity)) continue;
    depth += velocity * (event.t0 - above.t0) / 2;
    model.layers.push_back({{velocity}, Interface({-depth, depth}, {depth, depth})});
    above = event;
  }
  return model;
}

std::vector<TimePick> isotropicPicks(const LayeredModel& model, double x, double t0, double tolerance,
                                     std::span<const TimePick> like) {
  const LayeredModel above = endingAt(model, x, t0, tolerance);
  std::vector<TimePick> picks;
  if (above.layers.empty()) return picks;
  const size_t count = std::min<size_t>(like.size(), 16);
  for (size_t i = 0; i < count; ++i) {
    TimePick pick = like[i * (like.size() - 1) / std::max<size_t>(count - 1, 1)];
    pick.time = reflectionTime(above, above.layerCount() - 1, x, pick.offset);
    if (!std::isnan(pick.time)) picks.push_back(pick);
  }
  return picks;
}

}  // namespace nipwave::vti
