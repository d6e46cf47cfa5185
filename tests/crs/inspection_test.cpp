#include "nipwave/crs/inspection.hpp"

#include <gmock/gmock.h>

#include "tests/crs/lines.hpp"

namespace nipwave {
namespace {

using namespace test;

class Inspection : public testing::Test {
 protected:
  Survey survey = lineOf({.reflectors = {plane(300, 0.72, 10)}, .noise = 0.05});
  CrsInspector inspector{survey, usualOptions(), 12};
  CrsSurface truth = CrsSurface::fromAttributes(0.72, 10, 1 / 720.0, 0, velocity);
};

TEST_F(Inspection, AttributesGiveThePapersParameters) {
  EXPECT_NEAR(truth.a, 1.736e-4, 1e-7);
  EXPECT_NEAR(truth.c, 0.9698e-6, 1e-10);
  const StackedLine line = crsStack(survey, usualOptions());
  EXPECT_NEAR(surfaceAt(line, 12, 180)->a, 1.736e-4, 1e-6);
  EXPECT_NEAR(surfaceAt(line, 12, 180)->c, 0.9698e-6, 3e-9);
  EXPECT_FALSE(surfaceAt(line, 12, 0));
  EXPECT_FALSE(surfaceAt(line, 12, 180, 1));
}

TEST_F(Inspection, EveryPlanePeaksAtTheTruth) {
  using enum CrsParameter;
  for (const auto& [across, down] : {std::pair(A, C), std::pair(A, B), std::pair(B, C)}) {
    const Section map = inspector.map(truth, across, down);
    const auto peak = static_cast<int>(std::ranges::max_element(map.values()) - map.values().begin());
    EXPECT_NEAR(map.x(peak / map.sampleCount()), shownScale(across) * (truth.*memberOf(across)), map.spacing());
    EXPECT_NEAR(map.vertical().at(peak % map.sampleCount()), shownScale(down) * (truth.*memberOf(down)),
                map.vertical().step());
    EXPECT_GT(map.values()[peak], 0.9);
  }
}

TEST_F(Inspection, BothCurvesPeakAtTheTrueMoveout) {
  for (const SemblanceCurve& curve : {inspector.cmpSearch(0.72), inspector.crsSearch(truth)}) {
    EXPECT_NEAR(curve.c.at(std::ranges::max_element(curve.semblance) - curve.semblance.begin()), truth.c, 1e-8);
  }
}

TEST_F(Inspection, TheSurfaceLiesOnTheEventRawOrFlattened) {
  for (const bool flattened : {false, true}) {
    const ApertureGathers gathers = inspector.gathers(truth, flattened, 5);
    ASSERT_EQ(gathers.traces.traceCount(), 5 * 8);
    EXPECT_EQ(gathers.traces.stations()[20].cdp, 13);
    for (int i = 0; i < gathers.traces.traceCount(); ++i) {
      EXPECT_NEAR(interpolate(gathers.traces.trace(i), survey.time().position(gathers.times[i])), 1, 0.2);
    }
    EXPECT_EQ(gathers.times.back() == 0.72, flattened);
  }
}

}  // namespace
}  // namespace nipwave
