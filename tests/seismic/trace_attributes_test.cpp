#include "nipwave/seismic/trace_attributes.hpp"

#include <gmock/gmock.h>

namespace nipwave::test {
namespace {

/// A 30 Hz cosine under a bell, dipping a sample a trace. From `reversedFrom` on, its polarity is reversed.
Section dippingCosine(int reversedFrom = 1000) {
  Section section(Sampling(81, 10), Sampling(500, 0.004), LengthUnit::Metre);
  for (int trace = 0; trace < 81; ++trace) {
    for (int sample = 0; sample < 500; ++sample) {
      const double lag = 0.004 * (sample - 200 - trace);
      section(trace, sample) = (trace < reversedFrom ? 3 : -3) * std::exp(-std::pow(lag / 0.2, 2)) *
                               std::cos(2 * std::numbers::pi * 30 * lag);
    }
  }
  return section;
}

TEST(TraceAttributes, AreThoseOfTheCosine) {
  const Section section = dippingCosine();
  EXPECT_NEAR(envelopeOf(section)(0, 250), 3 / std::numbers::e, 1e-3);
  EXPECT_NEAR(instantaneousPhase(section)(0, 202), 360 * 30 * 0.008, 0.1);
  EXPECT_NEAR(instantaneousFrequency(section)(0, 220), 30, 0.01);
}

TEST(TraceAttributes, SimilarityIgnoresDipAndSeesAnEdge) {
  EXPECT_GT(similarityOf(dippingCosine())(40, 240), 0.99);
  const Section broken = similarityOf(dippingCosine(40));
  EXPECT_LT(broken(40, 240), 0.05);
  EXPECT_GT(broken(20, 220), 0.99);
}

}  // namespace
}  // namespace nipwave::test
