#include "nipwave/inversion/normal_ray.hpp"

#include <utility>

namespace nipwave::inversion {
namespace {

/// The weighted product over position, time and angle.
double kinematicProduct(const Misfit& a, const Misfit& b, const Misfit& weights) {
  double sum = 0;
  for (const int i : {Position, Time, Angle}) sum += weights[i] * a[i] * b[i];
  return sum;
}

/// One layer as a single ray sees it: its law, the cubic that its base is nearby, and the time spent in it.
struct Passage {
  VelocityLaw law;
  double x = 0;
  Shape base;
  double twist = 0;
  double time = 0;

  [[nodiscard]] Shape baseAt(double position) const {
    const double d = position - x;
    return {base.z + d * (base.slope + d * base.bend / 2), base.slope + d * base.bend, base.bend + d * twist};
  }
};

/// Traces a ray again after a tiny change. One Newton step then finds each interface, and nothing is looked up.
std::optional<Emergence> retrace(const std::vector<Passage>& passages, double nipX, double v0) {
  Wavefront wave = nipWave(nipX, passages.back().baseAt(nipX), passages.back().law);
  for (size_t layer = passages.size() - 1;; --layer) {
    const VelocityLaw& law = passages[layer].law;
    const auto topAt = [&](double x) { return layer == 0 ? Shape{} : passages[layer - 1].baseAt(x); };
    wave = propagate(wave, law, passages[layer].time);
    const Shape top = topAt(wave.position.x);
    const double closing = law.at(wave.position) * (wave.direction.z - top.slope * wave.direction.x);
    wave = propagate(wave, law, (top.z - wave.position.z) / closing);
    if (layer == 0) return emergence(wave, law, v0);
    const auto above = refract(wave, topAt(wave.position.x), law, passages[layer - 1].law);
    if (!above) return std::nullopt;
    wave = *above;
  }
}

std::vector<Passage> passagesOf(const LayeredModel& model, const RayPath& path, double step) {
  std::vector<Passage> passages(path.size());
  for (const Leg& leg : path) {
    const Layer& layer = model.layers[leg.layer];
    const double x = leg.start.position.x;
    const Shape base = layer.base.shapeAt(x);
    const double twist = (layer.base.shapeAt(x + step).bend - base.bend) / step;
    passages[leg.layer] = {layer.law, x, base, twist, leg.end.time - leg.start.time};
  }
  return passages;
}

}  // namespace

Misfit difference(const Emergence& a, const Emergence& b) {
  const double ratio = a.curvature / b.curvature;
  return {a.x - b.x, a.time - b.time, a.beta - b.beta, std::log(ratio < 0.01 ? 0.01 : ratio)};
}

std::optional<Emergence> emergeFrom(const LayeredModel& model, int layer, double nipX, double v0, RayPath* path) {
  const Layer& source = model.layers[layer];
  const auto arrived = traceUp(model, nipWave(nipX, source.base.shapeAt(nipX), source.law), layer, path);
  if (!arrived) return std::nullopt;
  const Emergence wave = emergence(*arrived, model.layers[0].law, v0);
  if (!std::isfinite(wave.beta + wave.curvature)) return std::nullopt;
  return wave;
}

std::optional<Match> matchRay(const LayeredModel& model, int layer, double nipX, const Emergence& pick,
                              const Misfit& weights, double v0) {
  constexpr int mostSteps = 12;
  constexpr int mostHalvings = 5;
  const auto matchAt = [&](double x) -> std::optional<Match> {
    const auto wave = emergeFrom(model, layer, x, v0);
    if (!wave) return std::nullopt;
    return Match{x, difference(pick, *wave)};
  };
  const auto cost = [&](const Match& match) { return kinematicProduct(match.misfit, match.misfit, weights); };
  const double distance = v0 * pick.time;
  const double probe = 1e-5 * distance;

  auto best = matchAt(nipX);
  for (int iteration = 0; best && iteration < mostSteps; ++iteration) {
    const auto beside = matchAt(best->nipX + probe);
    if (!beside) break;
    Misfit rate{};
    for (const int i : {Position, Time, Angle}) rate[i] = (best->misfit[i] - beside->misfit[i]) / probe;
    const double pull = kinematicProduct(rate, best->misfit, weights);
    double step = pull / kinematicProduct(rate, rate, weights);
    if (!(pull * step > 1e-3)) break;
    step = std::clamp(step, -distance / 10, distance / 10);
    auto next = matchAt(best->nipX + step);
    for (int halving = 0; !next || cost(*next) >= cost(*best); ++halving) {
      if (halving == mostHalvings) return best;
      step /= 2;
      next = matchAt(best->nipX + step);
    }
    best = next;
  }
  return best;
}

std::vector<LegSensitivity> sensitivities(const LayeredModel& model, const std::vector<LawUnknowns>& laws, int layer,
                                          double nipX, const Misfit& weights, double v0) {
  RayPath path;
  const auto emerged = emergeFrom(model, layer, nipX, v0, &path);
  if (!emerged) return {};
  constexpr double tiny = 1e-6;
  const double distance = v0 * emerged->time;
  std::vector<Passage> passages = passagesOf(model, path, tiny * distance);
  const auto central = retrace(passages, nipX, v0);
  if (!central) return {};

  bool grazing = false;
  const auto rate = [&](double x, double step) {
    const auto changed = retrace(passages, x, v0);
    Misfit change = difference(changed.value_or(*central), *central);
    for (double& value : change) value /= step;
    grazing = grazing || !changed || std::isnan(change[Angle]);
    return change;
  };
  const Misfit sliding = rate(nipX + tiny * distance, tiny * distance);
  const auto derivative = [&]<typename Value>(Value& value, const Value& changed, double step) {
    const Value original = std::exchange(value, changed);
    Misfit change = rate(nipX, step);
    value = original;
    const double slide = kinematicProduct(sliding, change, weights) / kinematicProduct(sliding, sliding, weights);
    for (int i = 0; i < AttributeCount; ++i) change[i] -= slide * sliding[i];
    return change;
  };
  const auto byNumber = [&](double& value, double step) { return derivative(value, value + step, step); };

  std::vector<LegSensitivity> legs(passages.size());
  for (int index = 0; index <= layer; ++index) {
    Passage& passage = passages[index];
    LegSensitivity& leg = legs[index];
    leg.baseX = passage.x;
    leg.byDepth = byNumber(passage.base.z, tiny * distance);
    leg.bySlope = byNumber(passage.base.slope, tiny);
    if (index < layer) leg.byBend = byNumber(passage.base.bend, tiny / distance);
    for (int unknown = 0; unknown < LawUnknowns::Count; ++unknown) {
      if (!laws[index].isFree(unknown)) continue;
      const double step = unknown == LawUnknowns::Velocity ? tiny * v0 : tiny / 10;
      LawUnknowns changed = laws[index];
      changed.values[unknown] += step;
      leg.byLaw[unknown] = derivative(passage.law, changed.law(), step);
    }
  }
  if (grazing) legs.clear();
  return legs;
}

}  // namespace nipwave::inversion
