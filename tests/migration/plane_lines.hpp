#pragma once

#include "nipwave/migration/depth/kirchhoff.hpp"
#include "nipwave/synthetic/examples.hpp"

namespace nipwave {

inline Interface planeThrough(Point point, double dip) {
  const double slope = std::tan(radians(dip));
  return {{point.x - 1200, point.x + 1200}, {point.z - 1200 * slope, point.z + 1200 * slope}};
}

inline LayeredModel uniformModel(double velocity) { return {{{{velocity}, planeThrough({1500, 800}, 0)}}}; }

/// A line from 0 to 3 km over a plane at 2000 m/s, whose times come from the mirrored source and not from rays.
inline Survey lineOverPlane(Point through, double dip, std::vector<double> offsets, double cmpSpacing = 12.5) {
  const Point normal{-std::sin(radians(dip)), std::cos(radians(dip))};
  const auto reflection = [=](double source, double receiver) {
    const Point mirrored = Point{source, 0} + 2 * dot(through - Point{source, 0}, normal) * normal;
    return std::vector<Arrival>{{norm(mirrored - Point{receiver, 0}) / 2000}};
  };
  return synthesize({.name = "plane",
                     .moveout = reflection,
                     .acquisition = {Sampling::covering({0, 3000}, cmpSpacing), cmpSpacing, std::move(offsets),
                                     Sampling(351, 0.004, 0.2)}});
}

inline DepthOptions windowOf(Interval x, Interval z) {
  return {.x = Sampling::covering(x, 25), .z = Sampling::covering(z, 4), .aperture = 1400};
}

inline double depthOfPeak(const Section& image, int trace, Interval depths = Interval::all()) {
  const IndexRange samples = image.vertical().within(depths);
  const auto values = image.trace(trace);
  const auto peak = std::max_element(values.begin() + samples.begin, values.begin() + samples.end);
  return image.vertical().at(static_cast<double>(peak - values.begin()));
}

}  // namespace nipwave
