#pragma once

#include <optional>
#include <vector>

#include "nipwave/model/layered_model.hpp"

// Rays and wavefronts in layers of linear velocity, in closed form. Times here are one-way, and angles radians.
namespace nipwave {

/// A point of a ray, with the wavefront around it. The wavefront's curvature is v p / q, in the terms of dynamic
/// ray tracing; as a pair, they stay finite at a focus and in a plane wave.
struct Wavefront {
  Point position;
  Point direction;  ///< of unit length
  double time = 0;
  double q = 0;  ///< the ray tube's width (from a point source: per radian); it changes sign at each caustic
  double p = 1;  ///< the slowness across the ray, at that distance from it
};

/// A wave that leaves a point, at an angle from straight down that is positive towards +x.
[[nodiscard]] Wavefront pointSource(Point position, double angle, const VelocityLaw& law);

/// Carries a wavefront through one layer. Exact for a linear velocity law, also at zero gradient and backwards.
[[nodiscard]] Wavefront propagate(const Wavefront& start, const VelocityLaw& law, double time);

enum class Heading { Down, Up };

/// Propagates to where the ray first meets an interface that lies below (Down) or above (Up) it. Nothing if it starts
/// on the other side or never gets there.
[[nodiscard]] std::optional<Wavefront> propagateTo(const Wavefront& start, const VelocityLaw& law,
                                                   const Interface& interface, Heading heading);

/// Transmits a wavefront that stands on an interface. Nothing beyond the critical angle.
[[nodiscard]] std::optional<Wavefront> refract(const Wavefront& incident, const Shape& interface,
                                               const VelocityLaw& from, const VelocityLaw& into);
[[nodiscard]] Wavefront reflect(const Wavefront& incident, const Shape& interface, const VelocityLaw& law);

/// What the CRS stack measures of a wave that emerges at the surface.
struct Emergence {
  double x = 0;
  double time = 0;
  double beta = 0;       ///< positive where the time grows with x
  double curvature = 0;  ///< K_NIP for a NIP wave, K_N for a normal wave
};

/// The attributes of a wavefront that has come up to the surface. They describe the traveltime along the surface as
/// if the velocity there were `v0`, so under a gradient the curvature is not quite that of the wavefront.
[[nodiscard]] Emergence emergence(const Wavefront& arrived, const VelocityLaw& firstLayer, double v0);
/// The same wave sent back down, at time zero. Nothing if no ray has this angle in the first layer.
[[nodiscard]] std::optional<Wavefront> reversed(const Emergence& wave, const VelocityLaw& firstLayer, double v0);

/// A ray's way through one layer.
struct Leg {
  int layer = 0;
  Wavefront start;
  Wavefront end;
};
using RayPath = std::vector<Leg>;

// Each of these gives nothing for a ray that turns back or cannot refract, and appends its legs to `path`, if given.

/// From the surface down to the base of `layer`, where it stops short of refracting.
[[nodiscard]] std::optional<Wavefront> traceDown(const LayeredModel& model, Wavefront wave, int layer,
                                                 RayPath* path = nullptr);
/// From inside `layer`, or from its base, up to the surface.
[[nodiscard]] std::optional<Wavefront> traceUp(const LayeredModel& model, Wavefront wave, int layer,
                                               RayPath* path = nullptr);
/// A primary reflection: from the surface to the base of `layer`, and back to the surface.
[[nodiscard]] std::optional<Wavefront> traceReflection(const LayeredModel& model, const Wavefront& source, int layer,
                                                       RayPath* path = nullptr);

/// The two waves that leave a reflector along its normal: from the point alone, and from the whole reflector.
[[nodiscard]] Wavefront nipWave(double x, const Shape& reflector, const VelocityLaw& law);
[[nodiscard]] Wavefront normalWave(double x, const Shape& reflector, const VelocityLaw& law);

/// Points along a ray, close enough to draw its arcs.
[[nodiscard]] std::vector<Point> polyline(const LayeredModel& model, const RayPath& path);

}  // namespace nipwave
