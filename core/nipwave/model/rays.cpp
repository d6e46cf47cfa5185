#include "nipwave/model/rays.hpp"

namespace nipwave {
namespace {

/// An interface's unit tangent, downward normal and curvature.
struct Frame {
  explicit Frame(const Shape& shape)
      : normal(shape.normal()), tangent{normal.z, -normal.x}, curvature(shape.bend * normal.z * normal.z * normal.z) {}

  Point normal;
  Point tangent;
  double curvature;
};

/// The second derivative of traveltime along an interface is M cos^2(incidence) plus this, which comes from the
/// bending of the ray and of the interface.
double bendingTerm(Point direction, const Frame& frame, const VelocityLaw& law, double velocity) {
  const Point across{direction.z, -direction.x};
  const double along = dot(frame.tangent, direction);
  const double fromGradient =
      along * (2 * dot(frame.tangent, across) * dot(law.gradient(), across) + along * dot(law.gradient(), direction));
  return (frame.curvature * dot(direction, frame.normal) - fromGradient / velocity) / velocity;
}

/// The wave that leaves in `direction`, with the same traveltimes along the interface as the incident one.
Wavefront matched(const Wavefront& incident, Point direction, const Frame& frame, const VelocityLaw& from,
                  const VelocityLaw& into) {
  const double cosIn = std::abs(dot(incident.direction, frame.normal));
  const double cosOut = std::abs(dot(direction, frame.normal));
  const double footprint = incident.q / cosIn;
  const double bending = bendingTerm(incident.direction, frame, from, from.at(incident.position)) -
                         bendingTerm(direction, frame, into, into.at(incident.position));
  return {incident.position, direction, incident.time, footprint * cosOut,
          (incident.p * cosIn + footprint * bending) / cosOut};
}

}  // namespace

Wavefront pointSource(Point position, double angle, const VelocityLaw& law) {
  return {position, {std::sin(angle), std::cos(angle)}, 0, 0, 1 / law.at(position)};
}

Wavefront propagate(const Wavefront& start, const VelocityLaw& law, double time) {
  // With G = |gradient|: s = sinh(G t) / G and c = (cosh(G t) - 1) / G^2. Their series is exact to rounding below 0.1.
  const Point gradient = law.gradient();
  const double squared = dot(gradient, gradient);
  const double u = squared * time * time;
  double s = time * (1 + u * (1.0 / 6 + u * (1.0 / 120 + u * (1.0 / 5040 + u * (1.0 / 362880 + u / 39916800)))));
  double c = time * time * (0.5 + u * (1.0 / 24 + u * (1.0 / 720 + u * (1.0 / 40320 + u * (1.0 / 3628800)))));
  if (u > 0.1) {
    const double magnitude = std::sqrt(squared);
    const double growth = std::exp(magnitude * time);
    s = (growth - 1 / growth) / (2 * magnitude);
    c = ((growth + 1 / growth) / 2 - 1) / squared;
  }
  const double climb = dot(gradient, start.direction);
  const double speedUp = 1 / (1 + squared * c - climb * s);
  const double before = law.at(start.position);
  const double after = before * speedUp;
  return {start.position + after * (s * start.direction - c * gradient),
          speedUp * (start.direction + (climb * c - s) * gradient), start.time + time,
          start.q + start.p * before * after * s, start.p};
}

std::optional<Wavefront> propagateTo(const Wavefront& start, const VelocityLaw& law, const Interface& interface,
                                     Heading heading) {
  constexpr int mostSteps = 200;
  constexpr double tolerance = 1e-6;
  const double sign = heading == Heading::Down ? 1 : -1;
  const double gradient = norm(law.gradient());
  Wavefront wave = start;
  for (int step = 0; step < mostSteps; ++step) {
    const double velocity = law.at(wave.position);
    const Shape shape = interface.shapeAt(wave.position.x);
    const double gap = sign * (shape.z - wave.position.z);
    if (!(velocity > 0) || wave.time < start.time || (step == 0 && gap < -tolerance)) break;
    if (std::abs(gap) <= tolerance) return wave;

    // Newton's step, shortened by the most that ray and interface can bend, so that it cannot jump over a ridge.
    const double closing = sign * (wave.direction.z - shape.slope * wave.direction.x);
    const double bend = interface.sharpestBend() * wave.direction.x * wave.direction.x + gradient / velocity;
    const double rate = closing + std::sqrt(closing * closing + 2 * bend * std::max(gap, 0.0));
    double length = rate > 0 ? 2 * gap / rate : Interval::infinity;
    if (!interface.breaks().empty()) {
      // Nor may it pass the corner of a fault, beyond which the slope is another.
      const double corner = interface.nextCorner(wave.position.x, length < 0 ? -wave.direction.x : wave.direction.x);
      const double reach = (std::abs(corner - wave.position.x) + tolerance) / std::abs(wave.direction.x);
      length = std::clamp(length, -reach, reach);
    }
    if (!std::isfinite(length)) break;
    wave = propagate(wave, law, length / velocity);
  }
  return std::nullopt;
}

std::optional<Wavefront> refract(const Wavefront& incident, const Shape& interface, const VelocityLaw& from,
                                 const VelocityLaw& into) {
  const Frame frame(interface);
  const double ratio = into.at(incident.position) / from.at(incident.position);
  const double sine = ratio * dot(incident.direction, frame.tangent);
  if (!(ratio > 0 && std::abs(sine) < 1)) return std::nullopt;
  const double cosine = std::copysign(std::sqrt(1 - sine * sine), dot(incident.direction, frame.normal));
  return matched(incident, sine * frame.tangent + cosine * frame.normal, frame, from, into);
}

Wavefront reflect(const Wavefront& incident, const Shape& interface, const VelocityLaw& law) {
  const Frame frame(interface);
  const Point direction = incident.direction - 2 * dot(incident.direction, frame.normal) * frame.normal;
  return matched(incident, direction, frame, law, law);
}

Emergence emergence(const Wavefront& arrived, const VelocityLaw& firstLayer, double v0) {
  const Point direction = arrived.direction;
  const double velocity = firstLayer.at(arrived.position);
  const double sine = direction.x * v0 / velocity;
  const double timeBend =
      arrived.p / arrived.q * direction.z * direction.z + bendingTerm(direction, Frame({}), firstLayer, velocity);
  return {arrived.position.x, arrived.time, std::asin(sine), timeBend * v0 / (1 - sine * sine)};
}

std::optional<Wavefront> reversed(const Emergence& wave, const VelocityLaw& firstLayer, double v0) {
  const Point position{wave.x, 0};
  const double velocity = firstLayer.at(position);
  const double sine = std::sin(wave.beta) * velocity / v0;
  if (!(velocity > 0 && std::abs(sine) < 1)) return std::nullopt;
  const Point direction{-sine, std::sqrt(1 - sine * sine)};
  const double timeBend = -wave.curvature * std::pow(std::cos(wave.beta), 2) / v0;
  const double m = (timeBend - bendingTerm(direction, Frame({}), firstLayer, velocity)) / (1 - sine * sine);
  return Wavefront{position, direction, 0, 1, m};
}

std::optional<Wavefront> traceDown(const LayeredModel& model, Wavefront wave, int layer, RayPath* path) {
  for (int index = 0;; ++index) {
    const Layer& current = model.layers[index];
    const auto arrived = propagateTo(wave, current.law, current.base, Heading::Down);
    if (!arrived) return std::nullopt;
    if (path) path->push_back({index, wave, *arrived});
    if (index == layer) return arrived;
    const auto below =
        refract(*arrived, current.base.shapeAt(arrived->position.x), current.law, model.layers[index + 1].law);
    if (!below) return std::nullopt;
    wave = *below;
  }
}

std::optional<Wavefront> traceUp(const LayeredModel& model, Wavefront wave, int layer, RayPath* path) {
  for (int index = layer;; --index) {
    const VelocityLaw& law = model.layers[index].law;
    const Interface& top = model.top(index);
    const auto arrived = propagateTo(wave, law, top, Heading::Up);
    if (!arrived) return std::nullopt;
    if (path) path->push_back({index, wave, *arrived});
    if (index == 0) return arrived;
    const auto above = refract(*arrived, top.shapeAt(arrived->position.x), law, model.layers[index - 1].law);
    if (!above) return std::nullopt;
    wave = *above;
  }
}

std::optional<Wavefront> traceReflection(const LayeredModel& model, const Wavefront& source, int layer, RayPath* path) {
  const auto incident = traceDown(model, source, layer, path);
  if (!incident) return std::nullopt;
  const Layer& last = model.layers[layer];
  return traceUp(model, reflect(*incident, last.base.shapeAt(incident->position.x), last.law), layer, path);
}

Wavefront nipWave(double x, const Shape& reflector, const VelocityLaw& law) {
  const Point position{x, reflector.z};
  return {position, -1 * reflector.normal(), 0, 0, 1 / law.at(position)};
}

Wavefront normalWave(double x, const Shape& reflector, const VelocityLaw& law) {
  const Point position{x, reflector.z};
  const Frame frame(reflector);
  return {position, -1 * frame.normal, 0, 1, frame.curvature / law.at(position)};
}

std::vector<Point> polyline(const LayeredModel& model, const RayPath& path) {
  constexpr double turnPerSegment = 0.03;
  std::vector<Point> points;
  for (const Leg& leg : path) {
    const int segments = 1 + static_cast<int>(norm(leg.end.direction - leg.start.direction) / turnPerSegment);
    const double step = (leg.end.time - leg.start.time) / segments;
    for (int segment = 0; segment < segments; ++segment) {
      points.push_back(propagate(leg.start, model.layers[leg.layer].law, segment * step).position);
    }
  }
  if (!path.empty()) points.push_back(path.back().end.position);
  return points;
}

}  // namespace nipwave
