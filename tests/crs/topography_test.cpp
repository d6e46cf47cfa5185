#include <gmock/gmock.h>

#include "nipwave/seismic/ground.hpp"
#include "tests/crs/lines.hpp"

namespace nipwave::test {
namespace {

constexpr double planeDip = radians(12);

double hills(double x) { return 60 + 0.06 * x + 35 * std::sin(x / 170) + 8 * std::sin(x / 40); }

/// From a plane that is 700 m deep at x = 0.
double distanceToPlane(double x, double z) { return (700 - z) * std::cos(planeDip) + x * std::sin(planeDip); }

/// Times are those from the source's mirror image in the plane.
Survey hillyLine() {
  const Survey flat = lineOf({.cmps = 41, .fold = 10});
  std::vector<TraceGeometry> traces = flat.traces();
  std::vector<float> samples(traces.size() * flat.time().count());
  for (size_t i = 0; i < traces.size(); ++i) {
    Position& source = traces[i].source;
    Position& receiver = traces[i].receiver;
    source.z = hills(source.x);
    receiver.z = hills(receiver.x);
    const double twice = 2 * distanceToPlane(source.x, source.z);
    const double path = std::hypot(source.x - twice * std::sin(planeDip) - receiver.x,
                                   source.z + twice * std::cos(planeDip) - receiver.z);
    addWavelet(std::span(samples).subspan(i * flat.time().count(), flat.time().count()), flat.time(), {path / velocity},
               25);
  }
  std::vector<Station> stations = flat.stations();
  placeOnGround(stations, traces);
  return {"hills", flat.time(), flat.unit(), stations, traces, tracesInMemory(samples)};
}

TEST(Topography, APlaneUnderHillsHasItsTrueAttributesAtTheSmoothedGround) {
  CrsOptions options = usualOptions();
  options.time = Interval{0.55, 0.9};
  options.cdp = Interval{13, 29};
  const StackedLine line = crsStack(hillyLine(), options);
  const AttributeSections& found = line.events.front();
  for (const int trace : {0, 8, 16}) {
    const Station& station = line.stack.stations()[trace];
    const double distance = distanceToPlane(station.x, station.z);
    const int sample = line.stack.vertical().nearest(2 * distance / velocity);
    EXPECT_GT(line.stack(trace, sample), 0.85);
    EXPECT_GT(found.coherence(trace, sample), 0.95);
    EXPECT_NEAR(found.beta(trace, sample), 12, 0.15);
    EXPECT_NEAR(found.kNip(trace, sample) * distance, 1, 0.01);
    EXPECT_NEAR(found.kN(trace, sample) * distance, 0, 0.05);
  }
}

TEST(Topography, TheSmoothedGroundKeepsARampAndLosesShortHills) {
  const Survey line = hillyLine();
  EXPECT_NEAR(line.stations()[20].z, 60 + 0.06 * 500, 4);
  std::vector<Station> parabola = line.stations();
  for (Station& station : parabola) station.z = 1e-4 * station.x * station.x;
  EXPECT_NEAR(groundAt(parabola, 2).slope, 2e-4 * 50, 1e-12);
  EXPECT_NEAR(groundAt(parabola, 2).bend, 2e-4, 1e-12);
}

TEST(Topography, AFlatDatumAddsTheVerticalTimeToTheGround) {
  Section section({{1, 0, 0, 0, 40}}, {100, 0.004}, LengthUnit::Metre);
  section(0, 20) = 1;
  EXPECT_NEAR(atFlatDatum(section, 2000)(0, 30), 1, 1e-6);
}

}  // namespace
}  // namespace nipwave::test
