#include "nipwave/tomography/reflections.hpp"

#include "nipwave/base/parallel.hpp"

namespace nipwave::tomography {
namespace {

constexpr int slabsInField = 128;
constexpr double steepestRay = radians(80);

/// Without the ground, so that a ray may end on a level that runs above it.
VelocityField fieldOf(VelocityModel model) {
  model.ground.reset();
  const Sampling& z = model.grid->z;
  return {model, model.grid->x.range(), {slabsInField + 1, z.range().length() / slabsInField, z.first()}};
}

}  // namespace

ReflectionTracer::ReflectionTracer(const VelocityModel& model)
    : model_(model), field_(fieldOf(model)), derivatives_(model) {}

std::optional<Facet> ReflectionTracer::migrated(const Pick& pick, double v0) const {
  const Point start{pick.x, pick.z};
  const double sine = -std::sin(radians(pick.beta)) / v0 / field_.slownessAt(start);
  if (!(std::abs(sine) < std::sin(steepestRay) && pick.t0 > 0)) return std::nullopt;
  const double bottom = 2 * field_.levels().last() - field_.levels().first();
  const auto end = field_.descend(field_.launch(start, std::asin(sine)), pick.t0 / 2, bottom);
  return end ? std::optional(Facet{end->position, -end->tangent}) : std::nullopt;
}

std::optional<Point> ReflectionTracer::onStack(const Facet& facet) const {
  const auto ray = rise(facet.position, std::atan(facet.slope), std::nullopt, nullptr);
  return ray ? std::optional(Point{ray->position.x, 2 * ray->time}) : std::nullopt;
}

std::optional<DepthRay> ReflectionTracer::rise(Point start, double angle, std::optional<double> level,
                                               TermSum* sum) const {
  if (std::abs(angle) > steepestRay) return std::nullopt;
  const double arrived = 1e-3 * field_.levels().step();
  DepthRay ray = field_.launch(start, angle);
  for (;;) {
    const double surface = level ? *level : derivatives_.groundAt(ray.position.x);
    if (ray.position.z - surface < arrived) return ray;
    const DepthRay before = ray;
    if (!field_.step(ray, field_.nextDepth(ray.position.z, surface))) return std::nullopt;
    if (sum != nullptr) derivatives_.add(0.5 * (before.position + ray.position), before.time - ray.time, *sum);
  }
}

std::vector<Reflection> ReflectionTracer::fan(const Facet& facet, Interval offsets, int count, TermSum& sum,
                                              std::optional<double> level) const {
  const double normal = std::atan(facet.slope);
  // The offset is nearly linear in the tangent of the angle of incidence, so each pair is aimed from the two before.
  constexpr double probe = 0.05;
  const auto left = rise(facet.position, normal - probe, level, nullptr);
  const auto right = rise(facet.position, normal + probe, level, nullptr);
  if (!left || !right || !(right->position.x > left->position.x)) return {};
  double tangent = 0, offset = 0, tangentPerOffset = probe / (right->position.x - left->position.x);

  std::vector<Reflection> reflections;
  for (int i = 0; i < count; ++i) {
    const double wanted = offsets.low + offsets.length() * i / (count - 1);
    const double turn = (wanted - offset) * tangentPerOffset;
    if (i > 0 && !(turn > 0)) continue;
    const double angle = std::atan(tangent += turn);
    const auto source = rise(facet.position, normal - angle, level, &sum);
    const auto receiver = rise(facet.position, normal + angle, level, &sum);
    std::vector<Term> derivatives = sum.take();
    if (!source || !receiver) break;
    const double reached = receiver->position.x - source->position.x;
    if (reached > offset)
      tangentPerOffset = std::clamp(turn / (reached - offset), tangentPerOffset / 2, 2 * tangentPerOffset);
    offset = reached;
    reflections.push_back({(source->position.x + receiver->position.x) / 2, offset, source->time + receiver->time,
                           2 * field_.slownessAt(facet.position) * std::cos(angle) * std::cos(normal),
                           std::move(derivatives)});
  }
  return reflections;
}

std::vector<EquationGroup> ReflectionTracer::groups(int count,
                                                    const std::function<EquationGroup(int, TermSum&)>& make) const {
  constexpr int perTask = 128;
  std::vector<EquationGroup> all(count);
  parallelFor((count + perTask - 1) / perTask, [&](int task) {
    TermSum sum(unknownCount(model_));
    for (int i = task * perTask; i < std::min((task + 1) * perTask, count); ++i) all[i] = make(i, sum);
  });
  return all;
}

}  // namespace nipwave::tomography
