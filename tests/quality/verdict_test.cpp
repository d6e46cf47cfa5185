#include "nipwave/quality/verdict.hpp"

#include <gmock/gmock.h>

#include <random>

#include "nipwave/io/results/verdict_text.hpp"

namespace nipwave {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

/// A line 6 km long, and events down to 2 km whose velocity error is `error(x, z)` and some scatter. NaN is no event.
Verdict verdictFor(const std::function<double(double, double)>& error, double maxOffset = 3000, double velocity = 2000,
                   const Section& sigmaZ = {}, double misalignment = 0.001) {
  const Section image(Sampling(121, 50), Sampling(101, 20), LengthUnit::Metre, Domain::Depth);
  std::vector<TraceGeometry> traces;
  traces.reserve(image.traceCount());
  for (int cmp = 0; cmp < image.traceCount(); ++cmp) {
    traces.push_back({{image.x(cmp) - maxOffset / 2}, {image.x(cmp) + maxOffset / 2}, cmp, cmp});
  }
  const Survey line("line", Sampling(2, 0.004), LengthUnit::Metre, image.stations(), traces, nullptr);
  std::mt19937 random(1);
  ResidualMoveout moveout{.period = 0.04};
  for (double x = 50; x < 6000; x += 100) {
    for (double z = 200; z <= 2000; z += 120) {
      const double measured = error(x, z) + std::normal_distribution(0.0, 1.0)(random);
      if (!std::isnan(measured))
        moveout.picks.push_back({.x = x, .z = z, .velocityError = measured, .misalignment = misalignment});
    }
  }
  return judgeModel(LayeredModel{{{{velocity}, Interface({0, 6000}, {2000, 2000})}}}, image, moveout, line, sigmaZ);
}

TEST(Verdict, ScatterAboutFlatRaisesNoDoubt) {
  const Verdict verdict = verdictFor([](double, double) { return 0.0; });
  EXPECT_THAT(verdict.doubts, IsEmpty());
  EXPECT_EQ(verdict.flatShare, 1);
  EXPECT_NEAR(verdict.velocityError, 0.674, 0.06);  // the median size of a unit Gaussian
}

TEST(Verdict, ASlowPatchIsNamedWithItsPlaceAndItsSign) {
  const Verdict verdict = verdictFor([](double x, double z) { return x > 2000 && x < 4000 && z > 1100 ? -4.0 : 0.0; });
  ASSERT_EQ(verdict.doubts.size(), 1);
  EXPECT_EQ(verdict.doubts[0].x, (Interval{2000, 4000}));
  EXPECT_NEAR(verdict.doubts[0].z.low, 1100, 100);
  EXPECT_THAT(verdict.doubts[0].text, HasSubstr("too slow"));
  EXPECT_THAT(verdict.headline(), HasSubstr("doubtful"));
}

TEST(Verdict, GathersThatAreFlatOnlyOnAverageAreDoubted) {
  const double tenthOfAPeriod = 0.004;
  const Verdict verdict = verdictFor([](double, double) { return 0.0; }, 3000, 2000, {}, tenthOfAPeriod);
  ASSERT_EQ(verdict.doubts.size(), 1);
  EXPECT_THAT(verdict.doubts[0].text, HasSubstr("the gathers are uneven"));
}

TEST(Verdict, AStretchWithoutEventsIsALimitUntilItIsMostOfTheLine) {
  const Verdict some = verdictFor([](double x, double) { return x < 2000 ? absent : 0.0; });
  EXPECT_FALSE(some.doubtful());
  EXPECT_EQ(some.limits.at(0).x, (Interval{0, 2000}));
  EXPECT_TRUE(verdictFor([](double x, double) { return x < 4000 ? absent : 0.0; }).doubtful());
  EXPECT_TRUE(verdictFor([](double, double) { return absent; }).doubtful());
}

TEST(Verdict, FlatGathersAreDoubtedWhereTheErrorBarsAreWide) {
  Section sigma(Sampling(61, 100), Sampling(21, 100), LengthUnit::Metre, Domain::Depth);
  for (int trace = 0; trace < sigma.traceCount(); ++trace) {
    for (int sample = 0; sample < sigma.sampleCount(); ++sample)
      sigma(trace, sample) = (trace > 40 ? 3.0F : 0.5F) * sample;
  }
  const Verdict verdict = verdictFor([](double, double) { return 0.0; }, 3000, 2000, sigma);
  ASSERT_EQ(verdict.doubts.size(), 1);
  EXPECT_EQ(verdict.doubts[0].x, (Interval{4000, 6000}));
  EXPECT_THAT(verdict.doubts[0].text, HasSubstr("uncertain by up to 3.0%"));
}

TEST(Verdict, FlatGathersProveNothingOnShortOffsets) {
  EXPECT_THAT(verdictFor([](double, double) { return 0.0; }, 300).doubts.at(0).text,
              HasSubstr("Offsets of at most 300 m"));
}

TEST(Verdict, AVelocityThatNoRockHasIsDoubted) {
  EXPECT_THAT(verdictFor([](double, double) { return 0.0; }, 3000, 12000).doubts.at(0).text, HasSubstr("12000 m/s"));
}

TEST(Verdict, ReadsBackWithAndWithoutPlaces) {
  const Verdict back = parseVerdict(verdictText({.doubts = {{"here", {1, 2}, {3, 4}}, {"everywhere"}}}), "verdict");
  EXPECT_EQ(back.doubts.at(0).z, (Interval{3, 4}));
  EXPECT_TRUE(back.doubts.at(1).x.empty());
  EXPECT_TRUE(std::isnan(back.velocityError));
}

}  // namespace
}  // namespace nipwave
