#include <gmock/gmock.h>

#include "nipwave/base/units.hpp"
#include "nipwave/seismic/alignment.hpp"

namespace nipwave {
namespace {

constexpr Sampling pulseTimes(500, 0.004);

/// Gabor pulses of 25 Hz, whose envelope and phase can be set apart in closed form.
std::vector<float> pulses(double delay, double phase) {
  std::vector<float> trace(pulseTimes.count());
  for (int i = 0; i < pulseTimes.count(); ++i) {
    for (const auto& [time, amplitude] : {std::pair(0.4, 1.0), {0.73, -0.6}, {1.21, 0.8}}) {
      const double t = pulseTimes.at(i) - time - delay;
      trace[i] += amplitude * std::exp(-std::pow(t / 0.03, 2)) * std::cos(radians(360 * 25 * t + phase));
    }
  }
  return trace;
}

TEST(Alignment, TellsADelayFromARotationAndSkipsNoCycle) {
  for (const auto& [delay, phase] : {std::pair(0.0053, 0.0), {-0.041, 70.0}, {0.0, -175.0}, {0.062, -120.0}}) {
    const Alignment found = alignTraces(pulses(0, 0), pulses(delay, phase), pulseTimes, pulseTimes.range(), 0.1);
    EXPECT_NEAR(found.shift, delay, 0.0002);
    EXPECT_NEAR(found.phase, phase, 2);
    EXPECT_GT(found.correlation, 0.99);
  }
}

TEST(Alignment, ATraceIsDelayedAndRotatedAsInClosedForm) {
  for (const double delay : {0.0137, -0.25, 0.6})
    EXPECT_THAT(shiftedAndRotated(pulses(0, 0), pulseTimes, delay, 50),
                testing::Pointwise(testing::FloatNear(0.01), pulses(delay, 50)));
}

TEST(Alignment, SilenceCorrelatesWithNothing) {
  const std::vector<float> silence(pulseTimes.count());
  EXPECT_EQ(alignTraces(evenedOut(silence, pulseTimes), pulses(0, 0), pulseTimes, pulseTimes.range(), 0.1).correlation,
            0);
}

}  // namespace
}  // namespace nipwave
